// The page's names for the API's JSON. They come from openapi/openapi.yaml, so the page is checked against the contract.

import type { components } from "./node_modules/.contract/openapi.js";

type Schemas = components["schemas"];

declare global {
  /** What an element can be filled with. It is here because JSDoc cannot spell a recursive type. */
  type Content = Node | string | false | null | undefined | readonly Content[];
  type Point = [x: number, y: number];

  type Block = Schemas["SolutionBlock"];
  type Bound = Schemas["Bound"];
  type Comparison = Schemas["Comparison"];
  type Experiment = Schemas["Experiment"];
  type Fault = Schemas["Fault"];
  type FileMapping = Schemas["FileMapping"];
  type Import = Schemas["Import"];
  type Instance = Schemas["Instance"];
  type InstanceSummary = Schemas["InstanceSummary"];
  type Job = Schemas["Job"];
  type JobRequest = Schemas["JobRequest"];
  type LinkUse = Schemas["LinkUse"];
  type Mapping = Schemas["Mapping"];
  type Page<T> = Omit<Schemas["PageOfJob"], "items"> & { items: T[] };
  type ParameterSet = Schemas["ParameterSet"];
  type Problem = Schemas["Problem"];
  type Run = Schemas["Run"];
  type SearchParameters = Schemas["Parameters"];
  type Solution = Schemas["Solution"];
  type Stop = Schemas["Stop"];
  type Train = Schemas["SolutionTrain"];
  type WhatIf = Schemas["WhatIf"];
}
