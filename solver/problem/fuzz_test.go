package problem_test

import (
	"testing"

	"changeover/solver/internal/problemtest"
	"changeover/solver/problem"
)

func FuzzObjective(f *testing.F) {
	for _, seed := range []string{"makespan", "Tardiness + 0.5*setup", "1e-3*completion+2*makespan+setup", "1e9*setup+1e9*setup"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		o, err := problem.ParseObjective(text)
		if err != nil {
			return
		}
		if back, err := problem.ParseObjective(o.String()); err != nil || back != o {
			t.Errorf("%v came back as %v: %v", o, back, err)
		}
		if err := problemtest.SixJobs().WithObjective(o).Validate(); err != nil {
			t.Error(err)
		}
	})
}
