// Package dispatch works off a queue of runs: it decides which runs start, hands
// them to an executor, saves their progress and tells watchers of it.
package dispatch

import (
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"sync"
	"time"

	"changeover/solver"
	"changeover/solver/internal/engine"
	"changeover/solver/problem"
)

// A Queue is the lasting record of runs.
type Queue interface {
	// NextRun returns the oldest queued run, or nil. The run stays in the queue.
	NextRun(ctx context.Context) (*Ticket, error)
	// ClaimRun marks a run as running, and reports whether it was still queued.
	ClaimRun(ctx context.Context, run int64) (bool, error)
	// SaveRun records the state of a running run, and leaves any other alone.
	SaveRun(ctx context.Context, run int64, state State) error
	// StopQueuedRuns marks those of the runs that are queued as stopped.
	StopQueuedRuns(ctx context.Context, runs []int64) error
	// Load returns the instance of a revision.
	Load(ctx context.Context, revision int64) (*problem.Instance, error)
}

// Config holds the settings of a Dispatcher. Each has a default.
type Config struct {
	// MaxTime is the longest that one run may last.
	MaxTime time.Duration
	Log     *slog.Logger
}

// A Dispatcher starts queued runs as its executor's threads become free.
type Dispatcher struct {
	queue    Queue
	executor Executor
	config   Config

	wake     chan struct{} // holds one signal at most
	watchers watchers

	// admission is held while a run leaves the queue, so that Stop finds each
	// run either there or in active.
	admission sync.Mutex

	mu     sync.Mutex
	active map[int64]*attempt
	// The leases of background solves, the oldest first.
	waiting, leased []*lease
}

// New returns a dispatcher that is idle until Run is called.
func New(queue Queue, executor Executor, config Config) *Dispatcher {
	config.MaxTime = min(cmp.Or(config.MaxTime, solver.MaxTime), solver.MaxTime)
	config.Log = cmp.Or(config.Log, slog.New(slog.DiscardHandler))
	return &Dispatcher{
		queue: queue, executor: executor, config: config,
		wake: make(chan struct{}, 1), active: make(map[int64]*attempt),
	}
}

// Limits returns the most time and threads that one run may ask for.
func (d *Dispatcher) Limits() (maxTime time.Duration, threads int) {
	_, threads = d.executor.Threads()
	return d.config.MaxTime, min(threads, solver.MaxThreads)
}

// Threads returns how many threads all runs together may use at present.
func (d *Dispatcher) Threads() int {
	total, _ := d.executor.Threads()
	return total
}

// Prepare returns the request with every default spelled out, so that its
// record outlives a change of defaults, or the reason why it cannot run.
func (d *Dispatcher) Prepare(in *problem.Instance, r Request) (Request, error) {
	maxTime, threads := d.Limits()
	switch {
	case !(r.Seconds >= 0 && r.Seconds <= maxTime.Seconds()):
		return r, fmt.Errorf("the time limit is %.10g seconds; this server allows up to %.0f", r.Seconds, maxTime.Seconds())
	case r.Threads < 0 || r.Threads > threads:
		return r, fmt.Errorf("%d threads were asked for; this server allows 1 to %d", r.Threads, threads)
	case r.Seconds == 0 && r.Iterations == 0:
		r.Seconds = min(solver.DefaultTime, maxTime).Seconds()
	}
	r.Threads = cmp.Or(r.Threads, threads)

	algorithm, err := solver.Lookup(cmp.Or(r.Algorithm, "auto"))
	if err != nil {
		return r, err
	}
	if r.Params, err = algorithm.Resolve(r.Params); err != nil {
		return r, err
	}
	if in, err = r.Apply(in); err != nil {
		return r, err
	}
	r.Algorithm, r.Objective = algorithm.Name, in.Objective.String()
	return r, solver.Check(in, r.Options())
}

// Wake tells the dispatcher that the queue has grown.
func (d *Dispatcher) Wake() { engine.Signal(d.wake) }

// Live returns the state of a run that is being solved, which is newer than the
// queue's record of it. For any other run it returns false.
func (d *Dispatcher) Live(run int64) (State, bool) {
	if a := d.attemptAt(run); a != nil {
		return a.current(), true
	}
	return State{}, false
}

// Stop ends runs, each with its best schedule so far, and returns once that is
// saved. It leaves alone the runs that have ended.
func (d *Dispatcher) Stop(ctx context.Context, runs ...int64) error {
	var stopping []*attempt
	d.admission.Lock()
	for _, run := range runs {
		if a := d.attemptAt(run); a != nil {
			a.cancel(errStopped)
			stopping = append(stopping, a)
		}
	}
	err := d.queue.StopQueuedRuns(ctx, runs)
	d.admission.Unlock()
	d.watchers.notify(runs...)
	if err != nil {
		return err
	}
	d.Wake() // the head of the queue may have changed
	for _, a := range stopping {
		select {
		case <-a.finished:
		case <-a.unsaved.Done():
			return context.Cause(a.unsaved)
		case <-ctx.Done():
			return ctx.Err()
		}
	}
	return nil
}

func (d *Dispatcher) attemptAt(run int64) *attempt {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.active[run]
}
