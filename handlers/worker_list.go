package handlers

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"changeover/solver/dispatch"
	"changeover/solver/dispatch/cluster"
	"changeover/store"
	"changeover/web"
)

// shownOfQueue bounds the runs of each status that the page of workers lists.
const shownOfQueue = 50

func (s *Server) workers() []cluster.Worker {
	if s.config.Workers == nil {
		return []cluster.Worker{}
	}
	return s.config.Workers()
}

// noteWorkers lets every page know whether runs wait for a worker.
func (s *Server) noteWorkers(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		if s.config.Workers != nil {
			c.SetRequest(c.Request().WithContext(web.WithWorkers(c.Request().Context(), len(s.workers()))))
		}
		return next(c)
	}
}

func (s *Server) showWorkers(c echo.Context) error {
	studies, err := s.store.RunningStudies(c.Request().Context())
	if err != nil {
		return err
	}
	view := web.WorkerList{Workers: s.workers(), Studies: studies}
	for _, status := range []dispatch.Status{dispatch.Running, dispatch.Queued} {
		runs, total, err := s.store.Runs(c.Request().Context(), store.RunFilter{
			Status: status, Sort: "created", Window: store.Window{Limit: shownOfQueue},
		})
		if err != nil {
			return err
		}
		view.Runs, view.Total = append(view.Runs, runs...), view.Total+total
	}
	return render(c, web.WorkerPage(view))
}

func (s *Server) listWorkers(c echo.Context) error {
	counts, err := s.store.RunCounts(c.Request().Context())
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, map[string]any{
		"workers": s.workers(), "running": counts[dispatch.Running], "queued": counts[dispatch.Queued],
	})
}
