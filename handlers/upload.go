package handlers

import (
	"errors"
	"io"
	"io/fs"
	"net/http"

	"github.com/labstack/echo/v4"

	"changeover/solver/format"
)

const (
	// uploadMemory is how much of an upload is held in memory. The rest waits in
	// temporary files.
	uploadMemory = 8 << 20
	// uploadTurns is how many instances are read or generated at once. Even a small
	// request may make one of hundreds of megabytes.
	uploadTurns = 2
	turnKey     = "upload turn"
)

// uploadedFiles returns the files of the multipart field "file", once they have
// arrived and it is their turn. The turn lasts until the request is answered.
func (s *Server) uploadedFiles(c echo.Context) ([]format.File, error) {
	request := c.Request()
	if err := request.ParseMultipartForm(uploadMemory); err != nil {
		if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
			return nil, err
		}
		if failure, onDisk := errors.AsType[*fs.PathError](err); onDisk {
			return nil, refuse(http.StatusInsufficientStorage, "the server cannot hold the upload in its temporary folder: %v", failure.Err)
		}
		return nil, refuse(http.StatusBadRequest, `the upload cannot be read (%v); send multipart/form-data with a field "file"`, err)
	}
	var files []format.File
	for _, part := range request.MultipartForm.File["file"] {
		files = append(files, format.File{Name: part.Filename, Open: func() (io.ReadCloser, error) { return part.Open() }})
	}
	if len(files) == 0 {
		return nil, refuse(http.StatusBadRequest, `no file was sent; put one or more in the field "file"`)
	}
	return files, s.awaitTurn(c)
}

// awaitTurn lets a request make an instance, until it is answered.
func (s *Server) awaitTurn(c echo.Context) error {
	if c.Get(turnKey) != nil {
		return nil
	}
	select {
	case s.uploading <- struct{}{}:
		c.Set(turnKey, true)
		return nil
	case <-c.Request().Context().Done():
		return c.Request().Context().Err()
	}
}

// endUpload gives back what uploadedFiles and awaitTurn took for a request, if anything.
func (s *Server) endUpload(c echo.Context) {
	if c.Get(turnKey) != nil {
		<-s.uploading
	}
	if form := c.Request().MultipartForm; form != nil {
		if err := form.RemoveAll(); err != nil {
			s.log.Warn("cannot remove an upload's temporary files", "error", err)
		}
	}
}
