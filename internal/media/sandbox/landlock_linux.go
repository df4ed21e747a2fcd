//go:build amd64 || arm64

package sandbox

import (
	"fmt"
	"path/filepath"
	"slices"
	"unsafe"

	"golang.org/x/sys/unix"
)

const (
	readAccess = unix.LANDLOCK_ACCESS_FS_EXECUTE | unix.LANDLOCK_ACCESS_FS_READ_FILE | unix.LANDLOCK_ACCESS_FS_READ_DIR
	// fileAccess are the rights that a rule on something other than a folder can give.
	fileAccess = unix.LANDLOCK_ACCESS_FS_EXECUTE | unix.LANDLOCK_ACCESS_FS_READ_FILE |
		unix.LANDLOCK_ACCESS_FS_WRITE_FILE | unix.LANDLOCK_ACCESS_FS_TRUNCATE
	// firstVersionAccess are all the rights that every Landlock knows.
	firstVersionAccess = unix.LANDLOCK_ACCESS_FS_MAKE_SYM<<1 - 1
)

// Only these folders of an installation are readable, since a server's data may be kept anywhere else under /usr.
var installedFolders = []string{"bin", "lib", "lib64", "libexec", "share"}

var systemFiles = []string{
	"/etc/ld.so.cache", "/etc/localtime", "/etc/fonts", "/var/cache/fontconfig", "/dev/urandom", "/dev/random",
	"/proc/cpuinfo", "/proc/meminfo", "/sys/devices/system/cpu",
}

func landlockVersion() (int, error) {
	version, _, errno := unix.Syscall(unix.SYS_LANDLOCK_CREATE_RULESET, 0, 0, unix.LANDLOCK_CREATE_RULESET_VERSION)
	if errno != 0 {
		return 0, fmt.Errorf("this kernel has no Landlock, which confines programs from Linux 5.13 on: %w", errno)
	}
	return int(version), nil
}

// restrictionsOf are all that a version of Landlock can refuse, but for what restrictSystemCalls does.
func restrictionsOf(version int) unix.LandlockRulesetAttr {
	restrictions := unix.LandlockRulesetAttr{Handled_access_fs: firstVersionAccess}
	if version >= 2 {
		restrictions.Handled_access_fs |= unix.LANDLOCK_ACCESS_FS_REFER
	}
	if version >= 3 {
		restrictions.Handled_access_fs |= unix.LANDLOCK_ACCESS_FS_TRUNCATE
	}
	if version >= 6 {
		restrictions.Scoped = unix.LANDLOCK_SCOPE_SIGNAL
	}
	return restrictions
}

func readablePaths(program string, limits Limits) []string {
	paths := slices.Concat(systemFiles, limits.Readable, []string{program})
	for _, prefix := range []string{"/", "/usr", "/usr/local", filepath.Dir(filepath.Dir(program))} {
		for _, folder := range installedFolders {
			paths = append(paths, filepath.Join(prefix, folder))
		}
	}
	return paths
}

// restrictFiles holds for this thread and all that it starts. It also keeps them out of other processes' memory.
func restrictFiles(program string, limits Limits) error {
	version, err := landlockVersion()
	if err != nil {
		return err
	}
	restrictions := restrictionsOf(version)
	ruleset, _, errno := unix.Syscall(unix.SYS_LANDLOCK_CREATE_RULESET,
		uintptr(unsafe.Pointer(&restrictions)), unsafe.Sizeof(restrictions), 0)
	if errno != 0 {
		return fmt.Errorf("create Landlock rules: %w", errno)
	}

	accessByPath := map[string]uint64{}
	for _, path := range readablePaths(program, limits) {
		accessByPath[path] = readAccess
	}
	accessByPath["/dev/null"] = restrictions.Handled_access_fs
	if limits.Writable != "" {
		accessByPath[limits.Writable] = restrictions.Handled_access_fs
	}
	for path, access := range accessByPath {
		if err := allow(ruleset, path, access); err != nil {
			return fmt.Errorf("allow %s: %w", path, err)
		}
	}

	if _, _, errno := unix.Syscall(unix.SYS_LANDLOCK_RESTRICT_SELF, ruleset, 0, 0); errno != 0 {
		return fmt.Errorf("apply Landlock rules: %w", errno)
	}
	return nil
}

func allow(ruleset uintptr, path string, access uint64) error {
	fd, err := unix.Open(path, unix.O_PATH|unix.O_CLOEXEC, 0)
	if err != nil {
		return nil // What cannot be opened needs no rule.
	}
	defer func() { _ = unix.Close(fd) }()

	var status unix.Stat_t
	if err := unix.Fstat(fd, &status); err != nil {
		return err
	}
	if status.Mode&unix.S_IFMT != unix.S_IFDIR {
		access &= fileAccess
	}

	rule := unix.LandlockPathBeneathAttr{Allowed_access: access, Parent_fd: int32(fd)}
	_, _, errno := unix.Syscall6(unix.SYS_LANDLOCK_ADD_RULE,
		ruleset, unix.LANDLOCK_RULE_PATH_BENEATH, uintptr(unsafe.Pointer(&rule)), 0, 0, 0)
	if errno != 0 {
		return errno
	}
	return nil
}
