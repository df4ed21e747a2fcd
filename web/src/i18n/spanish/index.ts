import admin from "./admin";
import audit from "./audit";
import forLinks from "./forLinks";
import roster from "./roster";
import sending from "./sending";
import services from "./services";
import templates from "./templates";

export default {
  ...forLinks,
  ...admin,
  ...audit,
  ...roster,
  ...sending,
  ...services,
  ...templates,
};
