import {
  startAuthentication,
  startRegistration,
  WebAuthnError,
  type PublicKeyCredentialCreationOptionsJSON,
  type PublicKeyCredentialRequestOptionsJSON,
} from "@simplewebauthn/browser";
import { InputError, requireValue } from "../api/errors";
import {
  BeginPasskeyEnrolmentDocument,
  BeginPasskeySignatureDocument,
  BeginPasskeySignInDocument,
  EnrolPasskeyDocument,
  SignInWithPasskeyDocument,
  type ChallengeFragment,
  type PasskeyAnswerInput,
  type SignDocumentInput,
} from "../api/generated";
import { mutate } from "../api/queries";
import { request } from "../api/request";
import { t } from "../i18n/translate";

// Everything that asks the device. Pages load it only when they do.

function explain(error: unknown): never {
  const isKnown = error instanceof WebAuthnError && error.code === "ERROR_AUTHENTICATOR_PREVIOUSLY_REGISTERED";
  if (isKnown) throw new InputError(t("This device already has one of your passkeys."));
  // Browsers do not tell a refusal from a passkey that is elsewhere.
  throw new InputError(t("Your device did not confirm. Try again, on the device that has your passkey."));
}

async function answer({ ticket, options }: ChallengeFragment): Promise<PasskeyAnswerInput> {
  const optionsJSON = options as unknown as PublicKeyCredentialRequestOptionsJSON;
  const credential = await startAuthentication({ optionsJSON }).catch(explain);
  return { ticket, credential: { ...credential } };
}

export async function enrol(label: string) {
  const { beginPasskeyEnrolment } = await request(BeginPasskeyEnrolmentDocument, {});
  const { ticket, options } = requireValue(beginPasskeyEnrolment);
  const optionsJSON = options as unknown as PublicKeyCredentialCreationOptionsJSON;
  const credential = await startRegistration({ optionsJSON }).catch(explain);
  await mutate(EnrolPasskeyDocument, { label, answer: { ticket, credential: { ...credential } } });
}

export async function signIn() {
  const { beginPasskeySignIn } = await request(BeginPasskeySignInDocument, {}, "");
  const variables = { answer: await answer(requireValue(beginPasskeySignIn)) };
  const { signInWithPasskey } = await request(SignInWithPasskeyDocument, variables, "");
  const { secret, accessToken } = requireValue(signInWithPasskey);
  return { token: secret, tokenId: accessToken.id };
}

/** Has a passkey sign exactly this input. */
export async function sign(input: SignDocumentInput) {
  const { beginPasskeySignature } = await request(BeginPasskeySignatureDocument, { input });
  return answer(requireValue(beginPasskeySignature));
}
