import { decodeBase64 } from "./bytes";
import { maxInt64, type Inclusion } from "./formats";
import { checkSigned, splitNote, type KeyName, type Note, type VerifierKey } from "./note";
import { demand } from "./refusal";
import { isExtension, isIncluded, type TreeHead } from "./tree";
import { cosignedAt, type Witnessed } from "./witness";

interface Checkpoint extends TreeHead {
  /** In the order of the witnesses. */
  cosignedTimes: (number | undefined)[];
}

/**
 * The log that one file is checked against, through which every signed note passes. Without a key it shows only that
 * the file agrees with itself, as a forged one does too.
 */
export class Log {
  /** The key that the file's first note names. */
  claimedKey: KeyName | undefined;
  // Thousands of receipts share a checkpoint.
  private readonly checkpoints = new Map<string, Checkpoint>();

  constructor(
    private readonly key: VerifierKey | undefined,
    readonly witnesses: VerifierKey[],
  ) {}

  /** Gives what follows a statement's two lines of heading. */
  openStatement(signed: string) {
    const note = splitNote(signed);
    const [, origin, statement] = /^countersign statement v1\norigin (\S+)\n(.+)\n$/s.exec(note.text) ?? [];
    demand(origin && statement, "malformed", "the voucher is not a statement");
    this.checkNote(note, origin);
    return statement;
  }

  checkInclusion({ record, index, hashes, checkpoint }: Inclusion) {
    const holds = isIncluded(record, index, this.openCheckpoint(checkpoint), hashes.map(decodeBase64));
    demand(holds, "altered", "the record is not in the log");
  }

  /** Checks a proof's later checkpoints, and gives the earliest time of each witness, who must have one. */
  checkWitnesses({ checkpoint, laterCheckpoints = [] }: Inclusion): Witnessed[] {
    const own = this.openCheckpoint(checkpoint);
    const later = laterCheckpoints.map(({ checkpoint: signed, hashes }) => {
      const longer = this.openCheckpoint(signed);
      demand(isExtension(own, longer, hashes.map(decodeBase64)), "altered", "a later checkpoint is of another log");
      return longer;
    });

    return this.witnesses.map(({ name }, index) => {
      const times = [own, ...later].flatMap(({ cosignedTimes }) => cosignedTimes[index] ?? []);
      demand(times.length > 0, "unwitnessed", `${name} has not cosigned a record`);
      return { name, time: new Date(Math.min(...times) * 1000).toISOString() };
    });
  }

  private openCheckpoint(signed: string) {
    const known = this.checkpoints.get(signed);
    if (known) return known;

    const note = splitNote(signed);
    const [, origin, size, root] = /^(\S+)\n(0|[1-9]\d{0,18})\n(\S{44})\n$/.exec(note.text) ?? [];
    demand(origin && size && root && BigInt(size) <= maxInt64, "malformed", "the checkpoint is malformed");
    this.checkNote(note, origin);

    const cosignedTimes = this.witnesses.map((witness) => cosignedAt(note, witness));
    const checkpoint = { size: BigInt(size), root: decodeBase64(root), cosignedTimes };
    this.checkpoints.set(signed, checkpoint);
    return checkpoint;
  }

  private checkNote(note: Note, origin: string) {
    const own = note.signatures.find(({ name }) => name === origin);
    demand(own, "otherKey", "a note is not signed by the log that it names");
    this.claimedKey ??= { name: own.name, id: own.id };

    demand(origin === (this.key ?? this.claimedKey).name, "otherKey", "it is of another log");
    if (this.key) checkSigned(note, this.key);
  }
}
