package value

import (
	"errors"
	"math"
	"slices"
	"testing"
	"time"
)

// A text that is read without knowing the file's habits must mean the same
// under each habit that can read it.

func FuzzNumber(f *testing.F) {
	for _, seed := range []string{"7,3", "1.234", "1 234,5", "1,23,456.7", "−1e3", "１２", "1h 30,5m", "1:30:15.5"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, read := range []func(string, Mark) (float64, error){Number, Seconds} {
			x, err := read(text, UnknownMark)
			if err != nil {
				continue
			}
			if math.IsNaN(x) || math.IsInf(x, 0) {
				t.Errorf("it is %v", x)
			}
			for _, mark := range []Mark{Point, Comma} {
				if y, err := read(text, mark); err == nil && y != x {
					t.Errorf("it is %v, but %v with the mark %c", x, y, mark)
				}
			}
		}
	})
}

func FuzzDate(f *testing.F) {
	for _, seed := range []string{"2027-03-04T14:30:00+02:00", "Thu, 4th March 27 2:30 PM", "03/14/2027 24:00", "2027年3月4日", "4.3.2027 6h"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		d, err := ParseDate(text, UnknownOrder)
		dayFirst, dayErr := ParseDate(text, DayFirst)
		monthFirst, monthErr := ParseDate(text, MonthFirst)
		switch {
		case errors.Is(err, ErrAmbiguous) && dayErr == nil && dayFirst == monthFirst:
			t.Errorf("it asks, though both answers give %v", dayFirst)
		case err != nil:
		case dayErr == nil && d != dayFirst, dayErr != nil && (monthErr != nil || d != monthFirst):
			t.Errorf("it is %v, but %v or %v with an order", d, dayFirst, monthFirst)
		case !IsDate(text) && !IsAmount(text):
			t.Errorf("it is %v, but does not count as a date", d)
		}
	})
}

func FuzzWorkingHours(f *testing.F) {
	for _, seed := range []string{"Mon-Fri, Sun", "Sa bis Mo", "12:30 am", "24:00"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if days, err := Weekdays(text); err == nil && (len(days) == 0 || len(days) > 7 || !slices.IsSorted(days)) {
			t.Errorf("the days are %v", days)
		}
		if d, err := Clock(text); err == nil && (d < 0 || d > 24*time.Hour) {
			t.Errorf("the time of day is %v", d)
		}
	})
}
