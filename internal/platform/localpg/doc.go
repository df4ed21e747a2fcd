// Package localpg runs a private PostgreSQL as a child of this process.
//
// # Privacy
//
// The server has no TCP port. Its Unix socket lies in the cluster folder, which
// has mode 0700, so whoever can connect could read the data files anyway, and
// no password is asked.
//
// # Root
//
// PostgreSQL refuses to run as root, so root starts it as the folder's owner,
// as "postgres", or as "nobody". That account usually cannot walk down to the
// folder (think of /root). Every child therefore inherits the open folder as
// descriptor 3, and on Linux calls it /proc/self/fd/3. That needs no
// capability, works in a container, and opens nothing else to the account.
//
// # Two locks
//
// The kernel drops a flock when its last holder dies, however it dies.
//
//   - DIR.lock is held by the process that called Start. It tells ErrRunning
//     from ErrNotRunning, and holds the id of the postmaster that we started.
//   - DIR itself is locked through descriptor 3, which every PostgreSQL process
//     inherits. Once it can be locked again, nothing of the last run is alive,
//     and that run's pid files can go, even if their process id is in use again.
//
// # All or nothing
//
// A new or restored cluster is built in DIR.new and renamed when it is whole.
package localpg
