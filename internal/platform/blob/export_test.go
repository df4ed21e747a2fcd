package blob

import "time"

const (
	PartSize = partSize
	HeadSize = headSize
)

var ErrIdleTimeout = errIdleTimeout

func (s *S3) SetIdleTimeout(d time.Duration) { s.idleTimeout = d }
