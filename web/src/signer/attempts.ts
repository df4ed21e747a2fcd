import { useState } from "react";
import { ApiError, requireValue } from "../api/errors";
import {
  SignDocumentDocument,
  type SignDocumentInput,
  type VersionToSignFragment,
  type VoteInput,
} from "../api/generated";
import { refresh } from "../api/queries";
import { request } from "../api/request";
import { loadDevice } from "../passkeys/support";
import type { OpenVoice } from "./voices";

/** One signature that was sent. Without an error, it stands as it was given. */
export interface Attempt {
  voice: OpenVoice;
  error?: unknown;
}

/** Never throws, since one refusal must not keep the next person's signature from being sent. */
export async function attempt(
  voice: OpenVoice,
  given: SignDocumentInput & { votes: VoteInput[] },
  usesPasskey: boolean,
): Promise<Attempt> {
  try {
    const input = { ...given, proxyId: voice.proxyId };
    const passkey = usesPasskey ? await loadDevice().then((device) => device.sign(input)) : undefined;
    const { signDocument } = await request(SignDocumentDocument, { input: { ...input, passkey } });
    // Signing again returns the first signature, which may say something else.
    const stored = requireValue(signDocument).signature.votes;
    const isAsGiven = input.votes.every(({ choice }, index) => stored[index]?.choice === choice);
    return isAsGiven ? { voice } : { voice, error: new ApiError("CONFLICT") };
  } catch (error) {
    return { voice, error };
  }
}

export type Sender = (work: () => Promise<Attempt[]>) => Promise<void>;

/** Holds the page still while signatures are sent. A receipt for the first would invite leaving before the last. */
export function useAttempts(live: VersionToSignFragment) {
  const [held, setHeld] = useState<VersionToSignFragment>();
  const [attempts, setAttempts] = useState<Attempt[]>([]);

  const send: Sender = async (work) => {
    setAttempts([]);
    setHeld(live);
    try {
      const made = await work();
      await refresh();
      setAttempts(made);
    } finally {
      setHeld(undefined);
    }
  };

  return { version: held ?? live, attempts, send };
}
