package webhook

import (
	"errors"
	"fmt"
	"net/netip"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"syscall"
)

const maxURLBytes = 2048

var errNotPermitted = errors.New("the address is not public, and the server's operator has not allowed it")

var (
	globalIPv6 = netip.MustParsePrefix("2000::/3")
	nat64      = netip.MustParsePrefix("64:ff9b::/96")

	nonPublicRanges = []netip.Prefix{
		netip.MustParsePrefix("0.0.0.0/8"),        // this network
		netip.MustParsePrefix("10.0.0.0/8"),       // private
		netip.MustParsePrefix("100.64.0.0/10"),    // carrier-grade NAT
		netip.MustParsePrefix("127.0.0.0/8"),      // loopback
		netip.MustParsePrefix("168.63.129.16/32"), // Azure's host agent
		netip.MustParsePrefix("169.254.0.0/16"),   // link-local, where clouds serve credentials
		netip.MustParsePrefix("172.16.0.0/12"),    // private
		netip.MustParsePrefix("192.0.0.0/24"),     // protocol assignments
		netip.MustParsePrefix("192.0.2.0/24"),     // documentation
		netip.MustParsePrefix("192.88.99.0/24"),   // 6to4 relays
		netip.MustParsePrefix("192.168.0.0/16"),   // private
		netip.MustParsePrefix("198.18.0.0/15"),    // benchmarking
		netip.MustParsePrefix("198.51.100.0/24"),  // documentation
		netip.MustParsePrefix("203.0.113.0/24"),   // documentation
		netip.MustParsePrefix("224.0.0.0/3"),      // multicast, reserved, broadcast
		netip.MustParsePrefix("2001::/23"),        // protocol assignments, Teredo among them
		netip.MustParsePrefix("2001:db8::/32"),    // documentation
		netip.MustParsePrefix("2002::/16"),        // 6to4, which wraps any IPv4 address
		netip.MustParsePrefix("3fff::/20"),        // documentation
	}

	// Some resolvers read hosts such as 2130706433 or 0x7f.1 as IPv4 addresses. No real name ends in a number.
	endsInNumber = regexp.MustCompile(`(?i)(^|\.)([0-9]+|0x[0-9a-f]*)\.?$`)
)

// Guard decides which addresses webhooks may reach. The zero value permits public addresses only.
type Guard struct {
	AllowAll bool
	Allowed  []netip.Prefix // permitted although not public
}

// Permits reports whether a connection to addr may be made. An IPv4 address wrapped in IPv6 is judged as itself.
func (g Guard) Permits(addr netip.Addr) bool {
	addr = addr.WithZone("").Unmap()
	switch {
	case !addr.IsValid():
		return false
	case g.AllowAll, anyContains(g.Allowed, addr):
		return true
	case nat64.Contains(addr):
		embedded := netip.AddrFrom4([4]byte(addr.AsSlice()[12:]))
		return g.Permits(embedded)
	case addr.Is6() && !globalIPv6.Contains(addr):
		return false
	}
	return !anyContains(nonPublicRanges, addr)
}

// CheckURL refuses a URL that could never be called. It resolves no names: they are judged when dialling.
// Its errors never repeat the URL, which may hold a token.
func (g Guard) CheckURL(raw string) error {
	if len(raw) > maxURLBytes {
		return fmt.Errorf("the URL is longer than %d bytes", maxURLBytes)
	}

	u, err := url.Parse(raw)
	switch {
	case err != nil:
		return errors.New("the URL is malformed")
	case u.Scheme != "https" && u.Scheme != "http":
		return errors.New("the URL must start with https:// or http://")
	case u.User != nil:
		return errors.New("the URL must not hold a user name or password")
	case u.Hostname() == "":
		return errors.New("the URL has no host")
	case u.Port() != "" && !isValidPort(u.Port()):
		return errors.New("the URL's port must be from 1 to 65535")
	}
	return g.checkHost(u.Hostname())
}

func isValidPort(text string) bool {
	port, err := strconv.ParseUint(text, 10, 16)
	return err == nil && port != 0
}

// checkHost passes a permitted IP address, and any name that no resolver would take for an address.
func (g Guard) checkHost(host string) error {
	addr, err := netip.ParseAddr(host)
	isAddress := err == nil
	if isAddress && !g.Permits(addr) {
		return errNotPermitted
	}
	if !isAddress && endsInNumber.MatchString(host) {
		return errors.New("the URL's host is neither a name nor an IP address in its usual form")
	}
	return nil
}

// dialControl is a net.Dialer's Control: it sees each resolved address before a packet is sent to it.
func (g Guard) dialControl(_, address string, _ syscall.RawConn) error {
	target, err := netip.ParseAddrPort(address)
	if err != nil {
		return errNotPermitted
	}
	if !g.Permits(target.Addr()) {
		return errNotPermitted
	}
	return nil
}

func anyContains(prefixes []netip.Prefix, addr netip.Addr) bool {
	return slices.ContainsFunc(prefixes, func(p netip.Prefix) bool { return p.Contains(addr) })
}
