import common from "./common";
import documents from "./documents";
import fields from "./fields";
import files from "./files";
import links from "./links";
import proxies from "./proxies";
import shell from "./shell";
import signer from "./signer";
import signing from "./signing";
import votes from "./votes";

/** All that the page of a signing link can say. It loads no more than this. */
export default {
  ...common,
  ...documents,
  ...fields,
  ...files,
  ...links,
  ...proxies,
  ...shell,
  ...signer,
  ...signing,
  ...votes,
};
