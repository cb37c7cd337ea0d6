package main

import (
	"context"
	"errors"
	"log/slog"
	"slices"
	"time"

	"changeover/solver"
	"changeover/solver/dispatch"
	"changeover/solver/problem"
	"changeover/solver/study"
)

// rollCall is long enough for each worker to announce itself.
const rollCall = 1200 * time.Millisecond

// runOnWorkers is run with as many trials at once as the workers have threads for.
func (s *studyCommand) runOnWorkers(ctx context.Context, runner study.Runner, c *console) error {
	if slices.ContainsFunc(runner.Design.Configurations, func(c study.Configuration) bool { return c.Command != nil }) {
		return usage(errors.New("--program does not go with --nats: a worker never runs a command that it is sent"))
	}
	log := slog.New(slog.NewTextHandler(c.err, nil))
	workers, err := s.connect(ctx, log)
	if err != nil {
		return err
	}
	defer workers.Close()
	runner.Solve = func(ctx context.Context, in *problem.Instance, options solver.Options) (solver.Result, error) {
		return workers.Solve(ctx, dispatch.Work{Instance: in, Request: dispatch.NewRequest(options)})
	}
	runner.Slots = func() int {
		total, _ := workers.Threads()
		return total / runner.Design.Threads
	}
	select {
	case <-ctx.Done():
	case <-time.After(rollCall):
	}
	if len(workers.Workers()) == 0 {
		log.Warn("waiting for a worker; start one with: changeover worker --nats URL")
	}
	s.Parallel = max(1, runner.Slots()) // for the estimate
	return s.run(ctx, runner, c)
}
