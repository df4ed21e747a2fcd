package webhook

import (
	"net/netip"
	"strings"
	"testing"
)

// These tests call the guard as a function; nothing is dialled.

func TestOnlyPublicAddressesArePermittedByDefault(t *testing.T) {
	public := `1.1.1.1 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 172.15.255.255 172.32.0.0 223.255.255.255
		2606:4700::1111 2001:4860::1 ::ffff:1.1.1.1 64:ff9b::101:101`
	other := `0.0.0.0 0.1.2.3 10.0.0.1 100.64.0.1 100.127.255.255 127.0.0.1 127.255.255.254 168.63.129.16 169.254.169.254
		172.16.0.1 172.31.255.255 192.0.0.192 192.0.2.1 192.168.1.1 198.19.0.1 224.0.0.1 240.0.0.1 255.255.255.255
		:: ::1 ::127.0.0.1 ::ffff:127.0.0.1 ::ffff:10.0.0.1 64:ff9b::a00:1 64:ff9b:1::1 fc00::1
		fd00:ec2::254 fe80::1 fe80::1%eth0 fec0::1 ff02::1 2001::1 2001:db8::1 2001:db8::1%eth0 2002:7f00:1::`
	for want, list := range map[bool]string{true: public, false: other} {
		for text := range strings.FieldsSeq(list) {
			if got := (Guard{}).Permits(netip.MustParseAddr(text)); got != want {
				t.Errorf("Permits(%s) = %v", text, got)
			}
			if !(Guard{AllowAll: true}).Permits(netip.MustParseAddr(text)) {
				t.Errorf("AllowAll refuses %s", text)
			}
		}
	}
	if (Guard{AllowAll: true}).Permits(netip.Addr{}) {
		t.Error("the zero address is permitted")
	}
}

func TestAllowedRangesAddToThePublicOnes(t *testing.T) {
	guard := Guard{Allowed: []netip.Prefix{netip.MustParsePrefix("10.1.0.0/16"), netip.MustParsePrefix("fd00::/64")}}
	for text, want := range map[string]bool{
		"10.1.2.3": true, "::ffff:10.1.2.3": true, "fd00::7": true, "1.1.1.1": true,
		"10.2.0.1": false, "127.0.0.1": false, "fd01::7": false,
	} {
		if got := guard.Permits(netip.MustParseAddr(text)); got != want {
			t.Errorf("Permits(%s) = %v", text, got)
		}
	}
}

func TestCheckURL(t *testing.T) {
	for raw, cause := range map[string]string{
		"https://example.com/hook?key=private": "",
		"HTTP://example.com:8080":              "",
		"https://3m.example./":                 "",
		"https://[2606:4700::1111]/":           "",
		"":                                     "https://",
		"example.com/private":                  "https://",
		"ftp://example.com/private":            "https://",
		"https:///private":                     "no host",
		"https:private":                        "no host",
		"https://example.com/private\n":        "malformed",
		"https://me:private@example.com":       "password",
		"https://example.com:0/":               "port",
		"https://example.com:65536/":           "port",
		"http://127.0.0.1/private":             "not public",
		"http://[::ffff:10.0.0.1]/":            "not public",
		"http://[fe80::1%25eth0]/":             "not public",
		"http://2130706433/":                   "usual form",
		"http://0x7f.1/":                       "usual form",
		"http://0177.0.0.1/":                   "usual form",
		"http://127.0.0.1./":                   "usual form",

		"https://example.com/" + strings.Repeat("a", maxURLBytes): "longer",
	} {
		err := Guard{}.CheckURL(raw)
		if (err == nil) != (cause == "") {
			t.Errorf("CheckURL(%.50q) = %v, want %q", raw, err, cause)
		}
		if err == nil {
			continue
		}
		if !strings.Contains(err.Error(), cause) || strings.Contains(err.Error(), "private") {
			t.Errorf("CheckURL(%.50q) = %v, want %q and nothing of the URL", raw, err, cause)
		}
	}
}
