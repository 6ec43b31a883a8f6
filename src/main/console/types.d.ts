// The contract's types, so that a route, parameter or field that the API lacks fails the build.

import type { components, paths } from "./node_modules/.contract/headroom.js";

type Json<R> = R extends { content: { "application/json": infer Body } } ? Body : never;
type Operation<R extends string, M extends string> = paths[`/api/v1${R}` & keyof paths][M & keyof paths[keyof paths]];

declare global {
  type Api = components["schemas"];

  type Route = keyof paths extends `/api/v1${infer Rest}` ? Rest : never;

  /** Any value may come from a link, so the service is left to judge it. */
  type Arguments<R extends Route, M extends string> =
    Operation<R, M> extends {
      parameters: { query?: infer Query; path?: infer Path };
    }
      ? Partial<Record<Names<Query> | Names<Path>, string | number | string[] | undefined>>
      : never;

  type Names<T> = T extends object ? keyof T : never;

  type Answer<R extends Route, M extends string> =
    Operation<R, M> extends { responses: infer All } ? Json<All[keyof All]> : never;

  type Study = Api["StudyObjectObject"];

  type Child = Node | string | false | null | undefined | Child[];
}
