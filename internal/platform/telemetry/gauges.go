package telemetry

import (
	"context"
	"time"

	"github.com/prometheus/client_golang/prometheus"
)

// backlogTimeout bounds the queries of a scrape.
const backlogTimeout = 3 * time.Second

// Gauges are read at each scrape.
type Gauges struct {
	Version     string
	Sockets     func() int
	Connections func() (inUse, idle, limit int)
	Backlog     func(context.Context) (events int, oldestAge time.Duration, err error)
	Witnesses   func(context.Context) ([]Witness, error)
}

// Witness is how one stands with all logs.
type Witness struct {
	Name        string
	RefusedLogs int
	Backlog     int64
}

var (
	buildInfoDesc = newDesc("countersign_build_info", "The release that runs.", "version")
	socketsDesc   = newDesc("countersign_sockets", "Open WebSocket and SSE connections.")

	connectionsDesc    = newDesc("countersign_pool_connections", "Connections of the pool for requests.", "state")
	maxConnectionsDesc = newDesc("countersign_pool_max_connections", "The most connections that the pool opens.")
	databaseUpDesc     = newDesc("countersign_database_up", "Whether the database answered this scrape.")

	backlogEventsDesc = newDesc("countersign_event_log_backlog_events",
		"Committed events of all nodes that are not logged yet.")
	backlogSecondsDesc = newDesc("countersign_event_log_backlog_seconds", "The age of the oldest of them.")

	witnessRefusedDesc = newDesc("countersign_witness_refused_logs", "Logs that a witness refuses to cosign.", "witness")
	witnessBacklogDesc = newDesc("countersign_witness_backlog_events",
		"Logged events that a witness has not cosigned.", "witness")
)

func newDesc(name, help string, labels ...string) *prometheus.Desc {
	return prometheus.NewDesc(name, help, labels, nil)
}

// Describe implements prometheus.Collector.
func (Gauges) Describe(out chan<- *prometheus.Desc) {
	out <- buildInfoDesc
	out <- socketsDesc
	out <- connectionsDesc
	out <- maxConnectionsDesc
	out <- databaseUpDesc
	out <- backlogEventsDesc
	out <- backlogSecondsDesc
	out <- witnessRefusedDesc
	out <- witnessBacklogDesc
}

// Collect implements prometheus.Collector. It works while the database is down, which is when it is needed.
func (g Gauges) Collect(out chan<- prometheus.Metric) {
	gauge := func(desc *prometheus.Desc, value float64, labels ...string) {
		out <- prometheus.MustNewConstMetric(desc, prometheus.GaugeValue, value, labels...)
	}

	inUse, idle, limit := g.Connections()
	gauge(buildInfoDesc, 1, g.Version)
	gauge(socketsDesc, float64(g.Sockets()))
	gauge(connectionsDesc, float64(inUse), "in_use")
	gauge(connectionsDesc, float64(idle), "idle")
	gauge(maxConnectionsDesc, float64(limit))

	ctx, cancel := context.WithTimeout(context.Background(), backlogTimeout)
	defer cancel()
	events, oldestAge, err := g.Backlog(ctx)
	if err != nil {
		gauge(databaseUpDesc, 0)
		return
	}
	gauge(databaseUpDesc, 1)
	gauge(backlogEventsDesc, float64(events))
	gauge(backlogSecondsDesc, oldestAge.Seconds())

	witnesses, _ := g.Witnesses(ctx) // A gauge that cannot be read is left out.
	for _, w := range witnesses {
		gauge(witnessRefusedDesc, float64(w.RefusedLogs), w.Name)
		gauge(witnessBacklogDesc, float64(w.Backlog), w.Name)
	}
}
