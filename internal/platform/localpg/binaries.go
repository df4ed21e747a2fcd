package localpg

import (
	"context"
	"fmt"
	"io/fs"
	"log/slog"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"

	embeddedpostgres "github.com/fergusstrange/embedded-postgres/v2"
)

const (
	anyMajor     = 0
	oldestMajor  = 15
	defaultMajor = 18

	// rootCache is for root's downloads: PostgreSQL's account cannot run programs in /root.
	rootCache = "/var/cache/countersign"
)

var downloadable = map[int]embeddedpostgres.PostgresVersion{
	15: embeddedpostgres.V15,
	16: embeddedpostgres.V16,
	17: embeddedpostgres.V17,
	18: embeddedpostgres.V18,
}

// FindBinaries returns the folder with PostgreSQL's programs, version 15 or
// later. It downloads them if none are installed.
func FindBinaries(ctx context.Context) (dir string, err error) {
	return newFinder("", slog.Default()).find(ctx, anyMajor)
}

// finder looks for PostgreSQL's programs in some folders, and downloads them if none fit.
type finder struct {
	folders  func(context.Context) []string
	download func(ctx context.Context, major int) (string, error)
}

// newFinder looks only in binDir, and downloads nothing, unless that is empty.
func newFinder(binDir string, logger *slog.Logger) finder {
	if binDir == "" {
		return finder{
			folders: usualFolders,
			download: func(ctx context.Context, major int) (string, error) {
				logger.Info("no fitting PostgreSQL is installed: using a downloaded one, which takes a while the first time")
				return download(ctx, major)
			},
		}
	}

	if absolute, err := filepath.Abs(binDir); err == nil {
		binDir = absolute
	}
	return finder{
		folders:  func(context.Context) []string { return []string{binDir} },
		download: func(context.Context, int) (string, error) { return "", fmt.Errorf("it is not in %s", binDir) },
	}
}

// find returns the first installation of that major version.
func (f finder) find(ctx context.Context, major int) (string, error) {
	for _, dir := range f.folders(ctx) {
		found := installedVersion(ctx, dir)
		if found >= oldestMajor && (major == anyMajor || found == major) {
			return dir, nil
		}
	}
	if err := ctx.Err(); err != nil {
		return "", err
	}

	dir, err := f.download(ctx, major)
	if err != nil {
		return "", fmt.Errorf("%s (%w)", installAdvice(major), err)
	}
	return dir, nil
}

// installAdvice tells the operator which PostgreSQL to install, and how.
func installAdvice(major int) string {
	if major == anyMajor {
		command := fmt.Sprintf(installCommand, "")
		return fmt.Sprintf("PostgreSQL %d or later is needed: run `%s`", oldestMajor, command)
	}
	command := fmt.Sprintf(installCommand, fmt.Sprintf(versionSuffix, major))
	return fmt.Sprintf("this database needs PostgreSQL %d: run `%s`", major, command)
}

func usualFolders(ctx context.Context) []string {
	var folders []string
	if path, err := exec.LookPath("postgres"); err == nil {
		if target, err := filepath.EvalSymlinks(path); err == nil {
			folders = append(folders, filepath.Dir(target))
		}
	}
	if out, err := exec.CommandContext(ctx, "pg_config", "--bindir").Output(); err == nil {
		folders = append(folders, strings.TrimSpace(string(out)))
	}
	for _, pattern := range []string{
		"/usr/lib/postgresql/*/bin", "/usr/pgsql-*/bin", "/usr/libexec/postgresql*",
		"/opt/homebrew/opt/postgresql*/bin", "/usr/local/opt/postgresql*/bin",
		"/Applications/Postgres.app/Contents/Versions/*/bin",
	} {
		matches, _ := filepath.Glob(pattern)
		slices.Reverse(matches) // Newest first.
		folders = append(folders, matches...)
	}
	return folders
}

var versionLine = regexp.MustCompile(`\(PostgreSQL\) (\d+)`)

// installedVersion returns the major version of the server in dir, or 0 if none works there.
func installedVersion(ctx context.Context, dir string) int {
	if _, err := os.Stat(filepath.Join(dir, "initdb")); err != nil {
		return 0
	}
	out, _ := exec.CommandContext(ctx, filepath.Join(dir, "postgres"), "--version").Output()
	match := versionLine.FindSubmatch(out)
	if match == nil {
		return 0
	}
	major, _ := strconv.Atoi(string(match[1]))
	return major
}

// download fetches a bundle whose checksum the library pins, unless it is cached.
func download(ctx context.Context, major int) (string, error) {
	if major == anyMajor {
		major = defaultMajor
	}
	version, ok := downloadable[major]
	if !ok {
		return "", fmt.Errorf("version %d cannot be downloaded", major)
	}

	var provider embeddedpostgres.DownloadProvider
	if os.Geteuid() == 0 {
		provider.CacheDir = rootCache
	}
	request := embeddedpostgres.BinaryRequest{Version: version, GOOS: runtime.GOOS, GOARCH: runtime.GOARCH}
	bundle, err := provider.Acquire(ctx, request)
	if err != nil {
		return "", fmt.Errorf("downloading it failed: %w", err)
	}
	// The lease only guards against pruning the cache, which we never do.
	defer func() { _ = bundle.Release() }()

	if provider.CacheDir == rootCache {
		if err := shareReadOnly(rootCache); err != nil {
			return "", fmt.Errorf("make the download readable: %w", err)
		}
	}
	dir := filepath.Join(bundle.Dir, "bin")
	if installedVersion(ctx, dir) != major {
		return "", fmt.Errorf("the copy downloaded to %s does not run on this system", dir)
	}
	return dir, nil
}

// shareReadOnly lets everyone read and run what the owner can.
func shareReadOnly(root string) error {
	return filepath.Walk(root, func(path string, info fs.FileInfo, err error) error {
		if err != nil {
			return err
		}
		if info.Mode()&fs.ModeSymlink != 0 {
			return nil
		}

		ownerBits := info.Mode().Perm() & 0o500
		groupBits := ownerBits >> 3
		otherBits := ownerBits >> 6
		return os.Chmod(path, info.Mode().Perm()|groupBits|otherBits)
	})
}
