package native

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"changeover/solver/format/internal/scan"
	"changeover/solver/internal/clock"
	"changeover/solver/problem"
)

// Write writes a valid instance, with a line for each machine, each job and
// each row of setups. It leaves out what has its default value.
func Write(w io.Writer, in *problem.Instance) error { return write(w, in, in.SetupTables()) }

// WriteOutline is Write without "setups". It does not look at the tables' cells.
func WriteOutline(w io.Writer, in *problem.Instance) error { return write(w, in, nil) }

func write(w io.Writer, in *problem.Instance, tables []*problem.SetupTable) error {
	out := bufio.NewWriterSize(w, 64<<10)
	fmt.Fprintf(out, "{\n  %s", strings.Join(settings(in), ",\n  "))
	writeLines(out, "machines", len(in.Machines), func(k int) members { return machine(in, &in.Machines[k]) })
	writeLines(out, "jobs", len(in.Jobs), func(j int) members { return job(in, &in.Jobs[j]) })
	if len(tables) > 0 {
		fmt.Fprint(out, ",\n  \"setups\": {")
		for i, t := range tables {
			fmt.Fprint(out, separator(i), "\n    ")
			writeTable(out, t, int64(in.Scale()))
		}
		fmt.Fprint(out, "\n  }")
	}
	fmt.Fprint(out, "\n}\n")
	return out.Flush()
}

func writeLines(out io.Writer, key string, count int, line func(int) members) {
	fmt.Fprintf(out, ",\n  %q: [", key)
	for i := range count {
		fmt.Fprint(out, separator(i), "\n    ", line(i).String())
	}
	fmt.Fprint(out, "\n  ]")
}

func writeTable(out io.Writer, t *problem.SetupTable, scale int64) {
	var line []byte
	row := func(cells []int32) []byte {
		line = line[:0]
		for _, cell := range cells {
			line = append(scan.AppendTicks(line, int64(cell), scale), ", "...)
		}
		return line[:max(0, len(line)-len(", "))]
	}
	fmt.Fprintf(out, "%s: {\n      \"first\": [%s],\n      \"matrix\": [", quote(t.Name), row(t.First))
	for from := range t.First {
		fmt.Fprintf(out, "%s\n        [%s]", separator(from), row(t.Row(from)))
	}
	fmt.Fprint(out, "\n      ]\n    }")
}

func settings(in *problem.Instance) (o members) {
	o.add(true, "format", strconv.Itoa(Version))
	o.add(in.Name != "", "name", quote(in.Name))
	o.add(true, "objective", quote(in.Objective.String()))
	// Without it, a reader would divide quantities to as many places as it can.
	derived := slices.ContainsFunc(in.Jobs, func(j problem.Job) bool { return j.Quantity != nil })
	o.add(in.Decimals > 0 || derived, "decimals", strconv.Itoa(in.Decimals))
	o.add(in.Unit != "", "unit", quote(string(in.Unit)))
	if in.Dated() {
		zone := in.Start.Location().String()
		o.add(true, "start", quote(in.Start.Format(time.RFC3339Nano)))
		o.add(zone != "" && clock.Zone(zone) != nil, "time_zone", quote(zone))
	}
	o.add(in.SetupAfterRelease, "setup_after_release", "true")
	o.add(len(in.Families) > 0, "families", listOf(in.Families, quote))
	return o
}

func machine(in *problem.Instance, m *problem.Machine) (o members) {
	o.add(true, "name", quote(m.Name))
	if m.Setups != nil {
		o.add(true, "setups", quote(m.Setups.Name))
	}
	if m.Family != nil {
		o.add(true, "family", quote(in.Families[*m.Family]))
	}
	o.add(m.Available != 0, "available", in.FormatTime(m.Available))
	var rates members
	for f, rate := range m.Rates {
		rates.add(rate != 0, in.Families[f], scan.FormatNumber(rate))
	}
	o.add(m.Rates != nil, "rate", rates.String())
	o.add(m.Rates == nil && m.Rate != 0, "rate", scan.FormatNumber(m.Rate))
	o.add(len(m.Shifts) > 0, "shifts", list(shiftEntries(m.Shifts)))
	o.add(len(m.Downtime) > 0, "downtime", listOf(m.Downtime, func(d problem.Interval) string {
		return fmt.Sprintf(`{"from": %s, "to": %s}`, in.FormatTime(d.From), in.FormatTime(d.To))
	}))
	o.add(m.NoPause, "no_pause", "true")
	return o
}

func job(in *problem.Instance, j *problem.Job) (o members) {
	o.add(true, "name", quote(j.Name))
	if len(in.Families) > 0 {
		o.add(true, "family", quote(in.Families[j.Family]))
	}
	if j.Quantity != nil {
		o.add(true, "quantity", scan.FormatNumber(*j.Quantity))
		o.add(j.Eligible != nil, "eligible", listOf(j.Eligible, func(k int) string { return quote(in.Machines[k].Name) }))
	} else {
		o.add(true, "times", listOf(j.Times, func(t problem.Time) string {
			if t == problem.Ineligible {
				return "null"
			}
			return in.FormatTime(t)
		}))
	}
	o.add(j.Releases != nil, "release", listOf(j.Releases, in.FormatTime))
	o.add(j.Releases == nil && j.Release != 0, "release", in.FormatTime(j.Release))
	if j.Due != nil {
		o.add(true, "due", in.FormatTime(*j.Due))
	}
	o.add(j.Weight != nil, "weight", scan.FormatNumber(j.Priority()))
	return o
}

// members holds the "key": value texts of an object, in order.
type members []string

func (o *members) add(wanted bool, key, value string) {
	if wanted {
		*o = append(*o, quote(key)+": "+value)
	}
}

func (o members) String() string { return "{" + strings.Join(o, ", ") + "}" }

func list(items []string) string { return "[" + strings.Join(items, ", ") + "]" }

func listOf[T any](items []T, text func(T) string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return list(texts)
}

// quote also escapes <, > and &, so that the text is safe inside a page.
func quote(text string) string {
	quoted, _ := json.Marshal(text) // a string always encodes
	return string(quoted)
}

func separator(i int) string {
	if i == 0 {
		return ""
	}
	return ","
}
