package handlers

import (
	"log/slog"
	"net/http"
	"strings"
	"testing"
)

// FuzzRequest wants whatever is sent to be answered or refused, and never to be
// a fault of the server's. Its calls are those that store and solve nothing.
func FuzzRequest(f *testing.F) {
	const plan = `{"revision": 1, "machines": [{"name": "Left", "jobs": ["c", "a"]}, {"name": "Right", "jobs": ["b"]}],
		"pins": {"a": "Left"}, "freeze_before": 0, "not_before": {"a": 1}, "move": {"job": "b", "machine": "Left", "position": 2}}`
	calls := []struct{ method, path, seed string }{
		{http.MethodPost, "/api/v1/runs/1/plan/evaluate", plan},
		{http.MethodPost, "/api/v1/runs/1/plan/preview", plan},
		{http.MethodPost, "/api/v1/generator/names", `{"jobs": [6, 8], "machines": [2], "setups": ["1-9"], "count": 2, "families": 3, "factor": 2}`},
		{http.MethodPost, "/api/v1/studies/estimate", `{"grid": {"jobs": [6], "machines": [2], "processing": "1-9", "setups": ["1-9"], "count": 1},
			"algorithms": ["ga pc=0.2,0.5"], "budgets": [{"factor": 10}], "repetitions": 1, "threads": 1, "objective": "setup"}`},
		{http.MethodGet, "/?", "q=a%25&deleted=true&undo=1&page=2&per_page=1"},
		{http.MethodGet, "/runs?", "q=a&status=done&algorithm=ga&sort=-value&page=1"},
		{http.MethodGet, "/compare?", "runs=1,2&run=1"},
		{http.MethodGet, "/runs/1/replan?", "revision=1"},
		{http.MethodGet, "/api/v1/instances/1/download?", "format=lp&revision=1"},
		{http.MethodGet, "/api/v1/revisions/1/changes?", "since=1"},
	}
	app := newTestApp(f, func(c *Config) { c.Log = slog.New(slog.DiscardHandler) })
	app.solve(app.addSlowRun(threeJobs()).ID)
	send := func(call uint8, text string) testResponse {
		c := calls[int(call)%len(calls)]
		request := testRequest(c.method, c.path, "application/json", strings.NewReader(text))
		if c.method == http.MethodGet {
			request.URL.RawQuery = text
		}
		return app.send(request)
	}
	for i, c := range calls {
		send(uint8(i), c.seed).want(http.StatusOK)
		f.Add(uint8(i), c.seed)
	}
	f.Fuzz(func(t *testing.T, call uint8, text string) {
		if answer := send(call, text); answer.Code >= http.StatusInternalServerError {
			t.Errorf("%s: status %d", answer.call, answer.Code)
		}
	})
}
