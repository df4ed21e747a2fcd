package localpg

import (
	"bytes"
	"context"
	"log/slog"
	"strings"
)

// processLog passes a program's standard error to the logger, line by line.
type processLog struct {
	logger    *slog.Logger
	partial   []byte
	lastLine  string
	lastError string
}

func (l *processLog) Write(p []byte) (int, error) {
	l.partial = append(l.partial, p...)
	for {
		line, rest, isWhole := bytes.Cut(l.partial, []byte("\n"))
		if !isWhole {
			return len(p), nil
		}
		l.partial = rest
		l.add(strings.Join(strings.Fields(string(line)), " "))
	}
}

func (l *processLog) add(line string) {
	if line == "" {
		return
	}
	l.lastLine = line
	for _, mark := range []string{"FATAL:", "PANIC:", "ERROR:", "error:"} {
		if strings.Contains(line, mark) {
			l.lastError = line
		}
	}

	level := slog.LevelDebug
	if isSevere(line) {
		level = slog.LevelError
	}
	l.logger.Log(context.Background(), level, line)
}

// isSevere leaves out FATAL, which only ends one connection, as happens in every shutdown.
func isSevere(line string) bool {
	return strings.HasPrefix(line, "PANIC:") ||
		strings.Contains(line, "terminated by signal") ||
		strings.Contains(line, "No space left")
}

// reason is the line that best says why the program has exited.
func (l *processLog) reason() string {
	if l.lastError != "" {
		return l.lastError
	}
	return l.lastLine
}
