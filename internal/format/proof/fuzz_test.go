package proof

import (
	"bytes"
	"encoding/base64"
	"encoding/json"
	"fmt"
	"reflect"
	"strings"
	"testing"
)

// FuzzCheckpoint holds that only the signed checkpoint opens, and that a checkpoint's text has one spelling.
func FuzzCheckpoint(f *testing.F) {
	signer := newTestSigner(origin, 1)
	log := newMemoryLog(5)
	signed := must(signer.Sign(&log.tree))
	f.Add(signed)
	f.Add(signed[:strings.Index(signed, "\n\n")+1])
	f.Add(byteOrderMark + strings.ReplaceAll(signed, "\n", "\r\n"))
	f.Add(must(newTestSigner(origin, 2).Sign(&log.tree)))
	f.Add(must(signer.SignStatement(signed)))
	want := Checkpoint{Origin: origin, Size: 5, Root: log.tree.Root()}

	f.Fuzz(func(t *testing.T, text string) {
		claimedOrigin, _ := CheckpointOrigin(text) // It is empty after an error.
		if opened, err := OpenCheckpoint(text, signer.VerifierKey()); err == nil {
			if opened != want {
				t.Errorf("a checkpoint that was never signed was accepted: %+v", opened)
			}
			if claimedOrigin != opened.Origin {
				t.Errorf("it claims to be of %q, and is of %q", claimedOrigin, opened.Origin)
			}
		}

		if parsed, err := parseCheckpoint(text); err == nil {
			root := base64.StdEncoding.EncodeToString(parsed.Root[:])
			if text != fmt.Sprintf("%s\n%d\n%s\n", parsed.Origin, parsed.Size, root) {
				t.Errorf("%+v has a second spelling", parsed)
			}
		}
	})
}

// FuzzOpenStatement holds that only the signed statement opens, and only with its key.
func FuzzOpenStatement(f *testing.F) {
	const statement = "content 00\n\ntimestamp false"
	signer := newTestSigner(origin, 1)
	otherKey := newTestSigner(origin, 2).VerifierKey()
	signed := must(signer.SignStatement(statement))
	f.Add(signed)
	f.Add(signed + signed)
	f.Add(strings.Replace(signed, "false", "true", 1))
	f.Add(must(signer.Sign(new(Tree))))

	f.Fuzz(func(t *testing.T, text string) {
		if opened, err := OpenStatement(text, signer.VerifierKey()); err == nil && opened != statement {
			t.Errorf("a statement that was never signed was accepted: %q", opened)
		}
		if _, err := OpenStatement(text, otherKey); err == nil {
			t.Error("a key that signed nothing opened a statement")
		}
	})
}

// FuzzSignStatement holds that whatever is signed comes back unchanged, and cannot pass for a checkpoint.
func FuzzSignStatement(f *testing.F) {
	signer := newTestSigner(origin, 1)
	f.Add("one line")
	f.Add("\n\n")
	f.Add("a\x00\xff")
	f.Add(must(signer.Sign(new(Tree))))

	f.Fuzz(func(t *testing.T, statement string) {
		signed, err := signer.SignStatement(statement)
		if err != nil {
			return
		}
		if opened, err := OpenStatement(signed, signer.VerifierKey()); err != nil || opened != statement {
			t.Errorf("%q came back as %q, %v", statement, opened, err)
		}
		if _, err := OpenCheckpoint(signed, signer.VerifierKey()); err == nil {
			t.Errorf("%q passed for a checkpoint", statement)
		}
	})
}

// FuzzReceipt holds that the strict parser agrees with encoding/json, and that only the logged record verifies.
func FuzzReceipt(f *testing.F) {
	logged, key := receiptFor(sampleRecord().Marshal())
	file := logged.Marshal()
	f.Add(file)
	f.Add([]byte(byteOrderMark + strings.ReplaceAll(string(file), "\n", "\r\n")))
	f.Add(bytes.Replace(file, []byte(`"index": 1`), []byte(`"index": 1, "Index": 2`), 1))
	f.Add(bytes.Replace(file, []byte(`"index": 1`), []byte(`"index": 9223372036854775807`), 1))
	f.Add(Receipt{}.Marshal())

	f.Fuzz(func(t *testing.T, file []byte) {
		receipt, err := ParseReceipt(file)
		if err != nil {
			return
		}

		var lenient Receipt
		err = json.Unmarshal(bytes.TrimPrefix(file, []byte(byteOrderMark)), &lenient)
		if err != nil || !reflect.DeepEqual(lenient, receipt) {
			t.Errorf("got %+v, and encoding/json reads %+v, %v", receipt, lenient, err)
		}
		if again, err := ParseReceipt(receipt.Marshal()); err != nil || !reflect.DeepEqual(again, receipt) {
			t.Errorf("%+v came back as %+v, %v", receipt, again, err)
		}

		if record, err := receipt.Verify(key); err == nil && record.Marshal() != logged.Record {
			t.Errorf("a record that was never logged was accepted: %+v", record)
		}
	})
}

// FuzzParseRecord holds that a record that is accepted can be written and read again.
func FuzzParseRecord(f *testing.F) {
	text := sampleRecord().Marshal()
	f.Add(text)
	f.Add(strings.Replace(text, `"method"`, `"unitIds":["a"],"device":{"b":[1e3,null]},"method"`, 1))

	f.Fuzz(func(t *testing.T, text string) {
		record, err := ParseSignatureRecord(text)
		if err != nil {
			return
		}
		wantRoundTrip(t, record)
	})
}

// FuzzMarshalRecord holds that nothing a signer sends gives a record that cannot be read and rebuilt.
func FuzzMarshalRecord(f *testing.F) {
	f.Add("\"\\\x00\u2028<", []byte(`{"a":1e999}`))
	f.Add("Mozilla \xff", []byte("\"\xff\""))

	f.Fuzz(func(t *testing.T, text string, device []byte) {
		record := sampleRecord()
		record.UserAgent = text
		record.UnitIDs = []string{text}
		record.Device = device
		wantRoundTrip(t, record)
	})
}

func wantRoundTrip(t *testing.T, record SignatureRecord) {
	t.Helper()
	text := record.Marshal()
	if again, err := ParseSignatureRecord(text); err != nil || again.Marshal() != text {
		t.Errorf("%s came back as %s, %v", text, again.Marshal(), err)
	}
}
