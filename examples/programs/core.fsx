// The functional core from F#. With packages from a folder, put #i "nuget: /that/folder" before the next line.
#r "nuget: IfrFunctional.Core"

open IfrFunctional
open IfrFunctional.Core.Analysis
open IfrFunctional.Core.Lifetimes
open IfrFunctional.Core.Numbers
open IfrFunctional.Core.Structures

let bind (next: 'a -> LanguageExt.Validation<Problem, 'b>) (result: LanguageExt.Validation<Problem, 'a>) = result.Bind(fun value -> next value)

Notation.Parse "(0.85, 0.9, 0.95)"
|> bind (fun number -> FixedProbability.OfReliability number)
|> bind (fun behaviour -> Blocks.Component("pump", behaviour))
|> bind (fun pump -> Blocks.Copies(pump, 2))
|> bind (fun pumps -> Blocks.Parallel pumps)
|> bind (fun pair -> CompiledSystem.Compile pair)
|> bind (fun system -> Measures.Reliability system)
|> bind (fun reliability -> Cuts.Alpha(reliability, 0.0))
|> fun result -> result.Match((fun cut -> string cut), (fun problems -> String.concat "\n" (Seq.map string problems)))
|> printfn "%s"
