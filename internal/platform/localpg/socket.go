package localpg

import "regexp"

// maxSocketPath is the limit of macOS; Linux allows 107 bytes.
const maxSocketPath = 103

// plainPath matches what every client reads alike in a URL. A comma, for one, separates hosts.
var plainPath = regexp.MustCompile(`^[\w/.-]+$`)

// socketFolder returns a name for dir under which a client can open the socket.
func socketFolder(dir string) (name string, release func(), err error) {
	if len(dir+"/"+socketFile) <= maxSocketPath && plainPath.MatchString(dir) {
		return dir, func() {}, nil
	}
	return shortName(dir)
}
