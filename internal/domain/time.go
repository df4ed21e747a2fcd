package domain

import (
	"database/sql/driver"
	"fmt"
	"sync"
	"sync/atomic"
	"time"
	_ "time/tzdata" // Zones must not depend on the host.
)

// Clock tells the time in whole microseconds, as PostgreSQL keeps it, and never gives the same one twice.
// The zero value follows the system's clock.
type Clock struct {
	// Both are in microseconds.
	offset atomic.Int64
	last   atomic.Int64
}

// Now returns the time in UTC.
func (c *Clock) Now() time.Time {
	for {
		last := c.last.Load()
		now := time.Now().UnixMicro() + c.offset.Load()
		// A step back of a second or more means that the clock was set, and is accepted.
		if now <= last && last-now < time.Second.Microseconds() {
			now = last + 1
		}
		if c.last.CompareAndSwap(last, now) {
			return time.UnixMicro(now).UTC()
		}
	}
}

// Set makes the clock run on from t.
func (c *Clock) Set(t time.Time) { c.offset.Store(time.Until(t).Microseconds()) }

// FormatTime prints an instant as the API does.
func FormatTime(t time.Time) string { return t.UTC().Format("2006-01-02T15:04:05.000000Z") }

// Date is a calendar day as YYYY-MM-DD. Dates compare as strings.
type Date string

// ParseDate accepts the years 1000 to 9999.
func ParseDate(text string) (Date, error) {
	if t, err := time.Parse(time.DateOnly, text); err != nil || t.Year() < 1000 {
		return "", Invalid("", "A date must be a real day, written as YYYY-MM-DD.")
	}
	return Date(text), nil
}

// DateOf is the day on which t falls in the named zone.
func DateOf(t time.Time, zone string) Date {
	location, err := LoadZone(zone)
	if err != nil {
		location = time.UTC
	}
	return Date(t.In(location).Format(time.DateOnly))
}

// AddDays moves the date, no further than the last one that can be written.
func (d Date) AddDays(days int) Date {
	t := d.midnight().AddDate(0, 0, days)
	if t.Year() > 9999 {
		return "9999-12-31"
	}
	return Date(t.Format(time.DateOnly))
}

// End is the first instant after the day in the named zone.
func (d Date) End(zone string) time.Time {
	location, err := LoadZone(zone)
	if err != nil {
		location = time.UTC
	}
	year, month, day := d.midnight().Date()
	return time.Date(year, month, day+1, 0, 0, 0, 0, location)
}

// DaysUntil is negative if other comes before d.
func (d Date) DaysUntil(other Date) int {
	return int((other.midnight().Unix() - d.midnight().Unix()) / (24 * 60 * 60))
}

func (d Date) midnight() time.Time {
	t, _ := time.Parse(time.DateOnly, string(d))
	return t
}

// Scan implements sql.Scanner.
func (d *Date) Scan(src any) error {
	t, ok := src.(time.Time)
	if !ok {
		return fmt.Errorf("cannot read %T as a date", src)
	}
	*d = Date(t.Format(time.DateOnly))
	return nil
}

// Value implements driver.Valuer.
func (d Date) Value() (driver.Value, error) { return d.midnight(), nil }

var zoneCache sync.Map

// LoadZone finds an IANA time zone.
func LoadZone(name string) (*time.Location, error) {
	if cached, ok := zoneCache.Load(name); ok {
		return cached.(*time.Location), nil
	}

	location, err := time.LoadLocation(name)
	isIANAName := name != "" && name != "Local" && name != "localtime" // Go accepts these three as well.
	if err != nil || !isIANAName {
		return nil, Invalid("timeZone", "The time zone must be an IANA name, such as America/Bogota.")
	}
	zoneCache.Store(name, location)
	return location, nil
}
