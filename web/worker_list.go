package web

import (
	"context"

	"changeover/solver/dispatch/cluster"
	"changeover/store"
)

// A WorkerList is the workers, and the first of the runs that are running or queued.
type WorkerList struct {
	Workers []cluster.Worker
	Runs    []store.Run
	Total   int           // of such runs
	Studies []store.Study // those that are running
}

type workersKey struct{}

// WithWorkers tells the pages rendered with ctx that runs are solved by workers,
// and how many there are.
func WithWorkers(ctx context.Context, count int) context.Context {
	return context.WithValue(ctx, workersKey{}, count)
}

func usesWorkers(ctx context.Context) bool { return ctx.Value(workersKey{}) != nil }

func lacksWorkers(ctx context.Context) bool { return ctx.Value(workersKey{}) == 0 }
