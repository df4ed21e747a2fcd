export const browserHasPasskeys = () => "PublicKeyCredential" in window;

/** A page can be opened under other names than the public URL's, and passkeys work under none of those. */
export const canUsePasskeys = (host: string | null) => browserHasPasskeys() && host === location.hostname;

export const loadDevice = () => import("./device");
