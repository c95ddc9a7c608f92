/** The version in package.json. The build writes it into the code. */
declare const PACKAGE_VERSION: string;
