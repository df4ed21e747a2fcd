package apitest

import (
	"fmt"

	"github.com/countersign-io/countersign/internal/app/samplefiles"
	"github.com/tidwall/gjson"
)

// The operations on templates that most tests need, each with the one variable $input.
const (
	CreateTemplate = `mutation($input: CreateTemplateInput!) { createTemplate(input: $input) { template { id } } }`
	SendTemplate   = `mutation($input: SendTemplateInput!) { result: sendTemplate(input: $input) {
		batch { id total created } problems { line column message } } }`
)

// NewTemplate gives the id of a template with the one party Tenant and a small PDF, unless the changes say otherwise.
func (c *Client) NewTemplate(name string, changes ...Vars) string {
	c.T.Helper()
	variables := Input(Vars{"name": name, "parties": []string{"Tenant"}, "consentText": Consent}, changes...)
	if input := variables["input"].(Vars); input["uploadId"] == nil {
		input["uploadId"] = c.Upload("template.pdf", samplefiles.PDF(name, "Some text."))
	}
	return c.Must(CreateTemplate, variables).Get("createTemplate.template.id").String()
}

// Send sends copies that have no problem, and gives their batch's id.
func (c *Client) Send(templateID string, input Vars) string {
	c.T.Helper()
	result := c.Must(SendTemplate, Input(Vars{"templateId": templateID}, input)).Get("result")
	if !result.Get("batch").IsObject() {
		c.T.Fatalf("the copies were not sent: %.2000s", result.Raw)
	}
	return result.Get("batch.id").String()
}

// Copies is the input of Send for a template of one party.
func Copies(signers ...Vars) Vars {
	copies := make([]any, len(signers))
	for i, signer := range signers {
		copies[i] = Vars{"signers": []any{signer}}
	}
	return Vars{"copies": copies}
}

// Tenants is a spreadsheet for NewTemplate, in which everyone has an address of their own.
func Tenants(count int) []byte {
	rows := []byte("Tenant name,Tenant email,Rent\n")
	for i := range count {
		rows = fmt.Appendf(rows, "Tenant %d,tenant%d@example.com,%d euros\n", i, i, 500+i)
	}
	return rows
}

// Batch reads fields of a batch. The result is null if that is hidden.
func (c *Client) Batch(id, fields string) gjson.Result {
	c.T.Helper()
	return c.Must(`query($id: ID!) { batch(id: $id) { `+fields+` } }`, Vars{"id": id}).Get("batch")
}

// PublicCode turns a template's public link on, and gives its code.
func (c *Client) PublicCode(templateID string) string {
	c.T.Helper()
	const mutation = `mutation($id: ID!) { setTemplatePublic(id: $id, isPublic: true) { template { publicUrl } } }`
	return CodeOf(c.Must(mutation, Vars{"id": templateID}).Get("setTemplatePublic.template.publicUrl").String())
}
