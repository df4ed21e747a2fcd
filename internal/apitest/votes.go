package apitest

// The operations on votes and proxies that most tests need.
const (
	CloseVote    = `mutation($id: ID!) { closeVote(versionId: $id) { version { signingStatus } } }`
	AppointProxy = `mutation($input: AppointProxyInput!) { appointProxy(input: $input) { proxy { id } } }`
	RevokeProxy  = `mutation($id: ID!) { revokeProxy(id: $id) { proxy { revokedAt } } }`
)

// Majority is at least a fraction.
func Majority(of, among string, numerator, denominator int) Vars {
	return Vars{"of": of, "among": among, "numerator": numerator, "denominator": denominator}
}

// Question is an entry of a request's questions.
func Question(text string, majorities ...Vars) Vars {
	return Vars{"text": text, "majorities": majorities}
}

// Votes is the change that makes a signature a ballot, with these choices in the order of the questions.
func Votes(choices ...string) Vars {
	votes := []Vars{}
	for i, choice := range choices {
		votes = append(votes, Vars{"question": i + 1, "choice": choice})
	}
	return Vars{"votes": votes}
}

// Appoint gives the id of a new proxy, which is for any document unless the changes say otherwise.
func (c *Client) Appoint(holder *Client, changes ...Vars) string {
	c.T.Helper()
	return c.Must(AppointProxy, Input(Vars{"holderId": holder.ID}, changes...)).Get("appointProxy.proxy.id").String()
}
