/** The version of the API, as the documents and service discovery give it. */
export const API_VERSION = '1.0.0';
