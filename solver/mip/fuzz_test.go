package mip

import (
	"math"
	"strings"
	"testing"
)

func FuzzAnswer(f *testing.F) {
	f.Add("Continuous objective value is 98.5 - 0.00 seconds\n"+
		"Cbc0010I After 100 nodes, 5 on tree, 104 best solution, best possible 99.5 (0.40 seconds)\n"+
		"Enumerated nodes:  120\nTotal time (CPU seconds): 0.50   (Wallclock seconds): 0.52\n",
		"Optimal - objective value 102.00000000\n      0 x_1_0_4    1    0\n**    1 cmax  102  1\n")
	f.Add("Enumerated nodes: 22222222222222222222", "")
	f.Add("", "Stopped on time (no integer solution - continuous used) - objective value 98.5\n 0 x_1_0_4 0.7 0\n")
	f.Fuzz(func(t *testing.T, log, solution string) {
		a := parseAnswer(log, solution, 1)
		if math.IsNaN(a.bound) || math.IsInf(a.bound, 0) || a.nodes < 0 {
			t.Errorf("the bound is %v after %d nodes", a.bound, a.nodes)
		}
		if a.finished && !strings.Contains(log, "Wallclock seconds") {
			t.Error("it counts as finished in time, though the log has no time")
		}
		for name := range a.chosen {
			if !strings.Contains(solution, name) {
				t.Errorf("%q is not in the solution", name)
			}
		}
	})
}
