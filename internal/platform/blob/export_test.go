package blob

import "time"

const (
	PartSize = partSize
	HeadSize = headSize
)

var ErrSilent = errSilent

func (s *S3) SetPatience(d time.Duration) { s.patience = d }
