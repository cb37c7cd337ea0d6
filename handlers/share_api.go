package handlers

import (
	"net/http"
	"net/url"
	"time"

	"github.com/labstack/echo/v4"

	"changeover/store"
)

const maxSharedRuns = 50

type shareJSON struct {
	ID   int64  `json:"id"`
	Hint string `json:"hint"`
	// Token and URL are known only when the share is made.
	Token     string          `json:"token,omitempty"`
	URL       string          `json:"url,omitempty"`
	Kind      store.ShareKind `json:"kind"`
	Targets   []int64         `json:"targets"`
	CreatedAt time.Time       `json:"created_at"`
}

type shareListJSON struct {
	Shares []shareJSON `json:"shares"`
	Total  int         `json:"total"`
	// Local says that the links open on the server's own computer only.
	Local bool `json:"local"`
}

// publicURL returns the address that links to this server begin with.
func (s *Server) publicURL(c echo.Context) *url.URL {
	if base := s.config.BaseURL; base != nil {
		return base
	}
	scheme := "http"
	if c.Scheme() == "https" {
		scheme = "https"
	}
	return &url.URL{Scheme: scheme, Host: c.Request().Host}
}

func (s *Server) describeShare(c echo.Context, share store.Share) shareJSON {
	described := shareJSON{
		ID: share.ID, Hint: share.Hint, Token: share.Token, Kind: share.Kind, Targets: share.Targets, CreatedAt: share.CreatedAt,
	}
	if share.Token != "" {
		described.URL = s.publicURL(c).JoinPath(sharePrefix, share.Token).String()
	}
	return described
}

func (s *Server) describeShares(c echo.Context, shares []store.Share, total int) shareListJSON {
	list := shareListJSON{Shares: []shareJSON{}, Total: total, Local: isLoopback(s.publicURL(c).Hostname())}
	for _, share := range shares {
		list.Shares = append(list.Shares, s.describeShare(c, share))
	}
	return list
}

func (s *Server) createShare(kind store.ShareKind) echo.HandlerFunc {
	return func(c echo.Context) error {
		targets, err := s.shareTargets(c, kind)
		if err != nil {
			return err
		}
		share, err := s.store.CreateShare(c.Request().Context(), kind, targets)
		if err != nil {
			return err
		}
		return c.JSON(http.StatusCreated, s.describeShare(c, share))
	}
}

func (s *Server) listShares(kind store.ShareKind) echo.HandlerFunc {
	return func(c echo.Context) error {
		targets, err := s.shareTargets(c, kind)
		if err != nil {
			return err
		}
		shares, err := s.store.Shares(c.Request().Context(), kind, targets)
		if err != nil {
			return err
		}
		return c.JSON(http.StatusOK, s.describeShares(c, shares, len(shares)))
	}
}

func (s *Server) revokeShare(c echo.Context) error {
	if err := s.store.RevokeShare(c.Request().Context(), c.Param("share")); err != nil {
		return err
	}
	return c.NoContent(http.StatusNoContent)
}

// shareTargets returns the ids in the route, once it has seen that they exist: a
// link to an unused id would show whatever is given that id later.
func (s *Server) shareTargets(c echo.Context, kind store.ShareKind) ([]int64, error) {
	switch kind {
	case store.ShareRun:
		run, err := s.requestedRun(c)
		return []int64{run.ID}, err
	case store.ShareStudy:
		study, err := s.requestedStudy(c)
		return []int64{study.ID}, err
	}
	list, _ := url.PathUnescape(c.Param("runs"))
	ids, err := parseComparison(list)
	if err != nil {
		return nil, err
	}
	for _, id := range ids {
		if _, err := s.store.Run(c.Request().Context(), id); err != nil {
			return nil, err
		}
	}
	return ids, nil
}
