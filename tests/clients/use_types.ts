// An integrator's code, on the types that openapi-typescript makes. Each expected error shows that a type is not `any`.
import type { components, operations, webhooks } from "./openstope";

type Schemas = components["schemas"];

export const job: Schemas["JobRequest"] = {
  block_model: { id: "bm_1" },
  economics: { kind: "cutoff", column: "ZN", cutoff: 4, density: { default: 2.8 } },
  design: { min_size: [10, 10, 15] },
  solver: { time_limit: 30 },
};

export const study: Schemas["StudyRequest"] = { job, vary: { "/economics/cutoff": [3, 4] } };

// @ts-expect-error A box needs a largest size.
export const design: Schemas["JobRequest"]["design"] = { layout: "boxes", min_size: [1, 1, 1] };

// @ts-expect-error A study's job is a job.
export const loose: Schemas["StudyRequest"] = { job: { ...job, solver: { gap: "small" } }, vary: {} };

export function narrowest(result: Schemas["Result"]): number {
  const { design } = result;
  if (design.layout === "panels") return design.height.min;
  return design.layout === "slices" ? design.width.min : design.min_size[0];
}

export function cutoff({ request }: Schemas["Job"]): number | null {
  // @ts-expect-error The secret never comes back.
  request.webhook?.secret;
  return request.economics.kind === "cutoff" ? request.economics.cutoff : null;
}

type Submitted = operations["submitJob"]["responses"];

export const location = (reply: Submitted[202]): string => reply.headers.Location;
export const wait = (reply: Submitted[429]): number | undefined => reply.headers["Retry-After"];
export const layout = (reply: Submitted[200]): string | undefined => reply.content["application/json"].design.layout;

export function tonnes(event: webhooks["jobEnded"]["post"]["requestBody"]["content"]["application/json"]): number {
  // @ts-expect-error A job that failed has no totals.
  event.data.totals.tonnes;
  return event.data.totals?.tonnes ?? 0;
}
