import admin from "./admin";
import audit from "./audit";
import common from "./common";
import documents from "./documents";
import shell from "./shell";
import signer from "./signer";
import signing from "./signing";

export default { ...admin, ...audit, ...common, ...documents, ...shell, ...signer, ...signing };
