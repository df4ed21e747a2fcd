package witness

import (
	"errors"
	"fmt"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/countersign-io/countersign/internal/format/proof/cosigntest"
)

// Package witnessing tests against litewitness. These are the answers of other witnesses, and of what is none.
func TestEachAnswerIsUnderstood(t *testing.T) {
	for _, test := range []struct {
		status       int
		answer, want string
	}{
		{409, "12\n", "it has last cosigned 12 entries"},
		{409, "7\n", "LOG_FORKED"},
		{409, "-1\n", "REFUSED"},
		{404, "", "UNKNOWN_LOG"},
		{429, "", "UNREACHABLE"},
		{502, "<html>", "UNREACHABLE"},
		{301, "", "REFUSED"},
		{400, "a\nb\x00", `status 400: "a\nb\x00"`},
		{200, "<html>", "WRONG_KEY"},
		{200, "", "WRONG_KEY"},
	} {
		server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			w.WriteHeader(test.status)
			_, _ = fmt.Fprint(w, test.answer)
		}))
		client, err := New(cosigntest.New("witness.example").Key() + " " + server.URL + "/?secret=hunter2")
		if err != nil {
			t.Fatal(err)
		}
		request := Request{OldSize: 7, Checkpoint: "log\n9\nroot\n\n— log AAAAAAAA\n"}
		_, err = client.Cosign(t.Context(), request)
		got := fmt.Sprint(err)
		if problem, isProblem := errors.AsType[*Problem](err); isProblem {
			got += string(problem.Kind)
		}
		if !strings.Contains(got, test.want) {
			t.Errorf("%+v: got %s", test, got)
		}

		server.Close()
		if _, err := client.Cosign(t.Context(), request); err == nil || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("without a server: got %v", err)
		}
	}
}

func TestABadSettingIsNamed(t *testing.T) {
	key := cosigntest.New("witness.example").Key()
	for setting, want := range map[string]string{
		key:                            "its key, a space, and its URL",
		key + " witness.example":       "the URL of witness.example must be",
		"https://w.example " + key:     "key is malformed",
		key + " ftp://witness.example": "the URL of witness.example must be",
	} {
		if _, err := New(setting); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s: got %v", setting, err)
		}
	}
}
