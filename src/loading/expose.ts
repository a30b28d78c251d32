type Installer = (jQuery: JQueryStatic) => void;

/** The build passes the CommonJS `module`, if there is one, under this name, so that its bundler leaves it alone. */
declare const commonJsModule: { exports: unknown } | undefined;
declare const define:
  { (dependencies: string[], factory: (jQuery: JQueryStatic) => Installer): void; amd?: object } | undefined;

/** Offers an installer to AMD or CommonJS, or else runs it on the page's jQuery. */
export function expose(install: Installer): void {
  if (typeof define === 'function' && define.amd) {
    define(['jquery'], (jQuery) => {
      install(jQuery);
      return install;
    });
  } else if (commonJsModule) {
    commonJsModule.exports = install;
  } else {
    install((globalThis as { jQuery?: JQueryStatic }).jQuery!);
  }
}
