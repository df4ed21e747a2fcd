import { Mail } from "lucide-react";
import { ApiError, hasCode, InputError, requireValue } from "../api/errors";
import { OpenTemplateDocument, PublicTemplateDocument, RequestTemplateCodeDocument } from "../api/generated";
import { useApiQuery } from "../api/queries";
import { request } from "../api/request";
import { language, t } from "../i18n/translate";
import { Banner } from "../ui/Banner";
import { Button } from "../ui/Button";
import { TextField } from "../ui/fields";
import { Form, SubmitButton, type FormValues } from "../ui/Form";
import { QueryResult } from "../ui/QueryResult";
import { CodeForm } from "./EmailCode";
import { LinkLayout, Notice } from "./LinkLayout";
import { tokenOf, updateVisit, type Visit, type Visitor } from "./visit";

/** Where a template's public link leads until its visitor has confirmed an address. */
export function PublicEntrance({ visit }: { visit: Visit }) {
  const query = useApiQuery(PublicTemplateDocument, { code: visit.code });
  const found = query.data?.publicTemplate;
  const organization = found ? { name: found.organizationName, branding: found.branding } : undefined;
  return (
    <LinkLayout organization={organization}>
      <QueryResult query={query}>
        {({ publicTemplate }) =>
          publicTemplate ? (
            <Notice title={publicTemplate.name}>
              {publicTemplate.isFull && (
                <Banner tone="warning" title={t("This form takes no more answers.")}>
                  {t("If you have opened it before, you can still get to your copy.")}
                </Banner>
              )}
              <Confirmation visit={visit} />
            </Notice>
          ) : (
            <Notice title={t("This link no longer works")}>
              <p>{t("Ask whoever gave it to you for a new one.")}</p>
            </Notice>
          )
        }
      </QueryResult>
    </LinkLayout>
  );
}

function Confirmation({ visit: { code, visitor, awaitsEmailCode } }: { visit: Visit }) {
  async function sendCode(to: Visitor) {
    await request(RequestTemplateCodeDocument, { code, email: to.email, locale: language.get() }, "");
    updateVisit(code, { visitor: to, awaitsEmailCode: true });
  }

  async function open(emailCode: string) {
    const input = { ...requireValue(visitor), code, emailCode, locale: language.get() };
    const { openTemplate } = await request(OpenTemplateDocument, { input }, "").catch((error: unknown) => {
      if (hasCode(error, "LIMIT_EXCEEDED")) throw new InputError(t("This form takes no more answers."));
      // The other refusals of input are not about the digits, and say what they are about.
      const isAboutVisitor = error instanceof ApiError && error.code === "INVALID_INPUT" && error.field !== "emailCode";
      throw isAboutVisitor ? new InputError(error.message) : error;
    });
    updateVisit(code, { token: tokenOf(requireValue(openTemplate)), visitor: undefined, awaitsEmailCode: false });
  }

  if (visitor && awaitsEmailCode) {
    return (
      <CodeForm onConfirm={open} onResend={() => sendCode(visitor)}>
        <Button
          variant="ghost"
          label={t("Not {email}?", { email: visitor.email })}
          onClick={() => updateVisit(code, { awaitsEmailCode: false })}
        />
      </CodeForm>
    );
  }
  return (
    <Form onSubmit={(values: FormValues) => sendCode({ name: values.text("name"), email: values.text("email") })}>
      <p>{t("First confirm your e-mail address with a code. Then you read the form, fill it in and sign.")}</p>
      <TextField name="name" label={t("Full name")} autoComplete="name" defaultValue={visitor?.name} required />
      <TextField
        name="email"
        type="email"
        label={t("E-mail address")}
        autoComplete="email"
        defaultValue={visitor?.email}
        required
      />
      <SubmitButton icon={Mail} label={t("E-mail me a code")} />
    </Form>
  );
}
