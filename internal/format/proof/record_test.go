package proof

import (
	"encoding/json"
	"strings"
	"testing"
)

func sampleRecord() SignatureRecord {
	r := SignatureRecord{
		SignatureID:    "0195a3c2-0001-7000-8000-000000000001",
		EventID:        "0195a3c2-0002-7000-8000-000000000002",
		OrganizationID: "0195a3c2-0003-7000-8000-000000000003",
		DocumentID:     "0195a3c2-0004-7000-8000-000000000004",
		VersionID:      "0195a3c2-0005-7000-8000-000000000005",
		VersionNumber:  1,
		Checksum:       hexSHA256("Minutes\n"),
		SignerID:       "0195a3c2-0006-7000-8000-000000000006",
		SignerName:     "佐藤花子",
		Method:         "IN_APP",
		Type:           "CLICK",
		SignedAt:       "2026-03-03T09:15:27.120Z",
		IPAddress:      "203.0.113.7",
		ConsentText:    "I agree.",
		Salt:           "q3Zt0m1xV8yJc2Lr",
	}
	r.Hash = SignatureHash(r.Checksum, r.SignerID, r.SignedAt, r.IPAddress)
	return r
}

func TestHashesAreOfTheJoinedText(t *testing.T) {
	const abc = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad" // The example of FIPS 180.
	if SignatureHash("a", "b", "c", "") != abc || SignatureHash("", "a", "b", "c") != abc {
		t.Error("a signature's hash is not as documented")
	}
	if DataHash("abc") != abc || DataHash("") != "" {
		t.Error("the hash of data is not as documented")
	}
}

func TestARecordRebuiltFromJSONBHasTheSameText(t *testing.T) {
	sent := sampleRecord()
	sent.Device = json.RawMessage(`{"width":1.50,"os":"\u003cé>"}`)
	sent.Location = json.RawMessage("null")

	rebuilt := sampleRecord()
	rebuilt.Device = json.RawMessage(`{"os": "<é>", "width": 1.5}`)
	rebuilt.UnitIDs = []string{}

	const canonical = `,"device":{"os":"<é>","width":1.5},"consentText"`
	if sent.Marshal() != rebuilt.Marshal() || !strings.Contains(sent.Marshal(), canonical) {
		t.Errorf("got\n%s\n%s", sent.Marshal(), rebuilt.Marshal())
	}
}

func TestRecordsThatParsersCouldReadTwoWaysAreRefused(t *testing.T) {
	text := sampleRecord().Marshal()
	edited := func(old, replacement string) string { return strings.Replace(text, old, replacement, 1) }
	for _, test := range []struct {
		message string
		text    string
	}{
		{`"signerName" twice`, edited(`"method"`, `"signer\u004eame":"Ana","method"`)},
		{`unknown key "SignerName"`, edited(`"method"`, `"SignerName":"Ana","method"`)},
		{`no "method"`, edited(`"method":"IN_APP",`, "")},
		{`"type" has the wrong type`, edited(`"CLICK"`, "null")},
		{`"versionNumber" has the wrong type`, edited(":1,", ":1.5,")},
		{"its format is not", edited(".v1", ".v2")},
		{"UTF-8", edited("agree", "\xff")},
		{"one whole JSON object", text + "{}"},
		{"one whole JSON object", "[" + text + "]"},
	} {
		_, err := ParseSignatureRecord(test.text)
		wantError(t, err, test.message)
	}
}
