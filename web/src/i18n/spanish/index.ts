import admin from "./admin";
import audit from "./audit";
import common from "./common";
import documents from "./documents";
import fields from "./fields";
import files from "./files";
import links from "./links";
import proxies from "./proxies";
import sending from "./sending";
import roster from "./roster";
import services from "./services";
import shell from "./shell";
import signer from "./signer";
import signing from "./signing";
import votes from "./votes";
import templates from "./templates";

export default {
  ...admin,
  ...audit,
  ...common,
  ...documents,
  ...fields,
  ...files,
  ...links,
  ...proxies,
  ...sending,
  ...roster,
  ...services,
  ...shell,
  ...signer,
  ...signing,
  ...votes,
  ...templates,
};
