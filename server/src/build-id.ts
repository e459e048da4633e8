/** Set by the build. */
declare const BUILD_ID: string | undefined;

/** A hash of all the code and data of this build. Null when running from source, where nothing may be cached. */
export const buildId: string | null = typeof BUILD_ID === "undefined" ? null : BUILD_ID;
