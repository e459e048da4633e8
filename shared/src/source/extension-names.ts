import { words } from "./words";

/** Extensions that steal syntax from ordinary programs, and so are off until something switches them on. */
export const MANUAL_EXTENSIONS: readonly string[] = words(`
  AlternativeLayoutRule AlternativeLayoutRuleTransitional Arrows BangPatterns CPP ExtendedLiterals ImportQualifiedPost
  LexicalNegation LinearTypes MagicHash MonadComprehensions MultilineStrings NegativeLiterals OverloadedLabels
  OverloadedRecordDot OverloadedRecordUpdate PatternSynonyms RecursiveDo StaticPointers TemplateHaskell
  TemplateHaskellQuotes TransformListComp UnboxedSums UnboxedTuples UnicodeSyntax`);

/** All other extensions of GHC 9.14. They are on from the start. */
export const DEFAULT_EXTENSIONS: readonly string[] = words(`
  AllowAmbiguousTypes ApplicativeDo AutoDeriveTypeable BinaryLiterals BlockArguments CApiFFI CUSKs
  ConstrainedClassMethods ConstraintKinds DataKinds DatatypeContexts DeepSubsumption DefaultSignatures DeriveAnyClass
  DeriveDataTypeable DeriveFoldable DeriveFunctor DeriveGeneric DeriveLift DeriveTraversable DerivingStrategies
  DerivingVia DisambiguateRecordFields DoAndIfThenElse DuplicateRecordFields EmptyCase EmptyDataDecls EmptyDataDeriving
  ExistentialQuantification ExplicitForAll ExplicitLevelImports ExplicitNamespaces ExtendedDefaultRules FieldSelectors
  FlexibleContexts FlexibleInstances ForeignFunctionInterface FunctionalDependencies GADTSyntax GADTs
  GHCForeignImportPrim GeneralizedNewtypeDeriving HexFloatLiterals ImplicitParams ImplicitPrelude
  ImplicitStagePersistence ImpredicativeTypes IncoherentInstances InstanceSigs InterruptibleFFI JavaScriptFFI
  KindSignatures LambdaCase LiberalTypeSynonyms ListTuplePuns MonadFailDesugaring
  MonoLocalBinds MonoPatBinds MonomorphismRestriction MultiParamTypeClasses MultiWayIf NPlusKPatterns NamedDefaults
  NamedFieldPuns NamedWildCards NondecreasingIndentation NullaryTypeClasses NumDecimals NumericUnderscores OrPatterns
  OverlappingInstances OverloadedLists OverloadedStrings PackageImports ParallelArrays ParallelListComp
  PartialTypeSignatures PatternGuards PolyKinds PostfixOperators QualifiedDo QuantifiedConstraints QuasiQuotes
  RankNTypes RebindableSyntax RecordWildCards RelaxedLayout RelaxedPolyRec RequiredTypeArguments RoleAnnotations
  ScopedTypeVariables StandaloneDeriving StandaloneKindSignatures StarIsType Strict StrictData TraditionalRecordSyntax
  TupleSections TypeAbstractions TypeApplications TypeData TypeFamilies TypeFamilyDependencies TypeInType TypeOperators
  TypeSynonymInstances UndecidableInstances UndecidableSuperClasses UnliftedDatatypes UnliftedFFITypes UnliftedNewtypes
  ViewPatterns`);

/** Other spellings that GHC takes. */
export const ALIASES: ReadonlyMap<string, string> = new Map([
  ["DoRec", "RecursiveDo"],
  ["GeneralisedNewtypeDeriving", "GeneralizedNewtypeDeriving"],
  ["PatternSignatures", "ScopedTypeVariables"],
  ["PolymorphicComponents", "RankNTypes"],
  ["Rank2Types", "RankNTypes"],
  ["RecordPuns", "NamedFieldPuns"],
]);

/** Each language, with the manual extensions that it includes. */
export const LANGUAGES: ReadonlyMap<string, readonly string[]> = new Map([
  ["Haskell98", []],
  ["Haskell2010", []],
  ["GHC2021", ["BangPatterns", "ImportQualifiedPost"]],
  ["GHC2024", ["BangPatterns", "ImportQualifiedPost"]],
]);

/** These are written like extensions, but have no `No` form and no effect on syntax. */
export const SAFE_HASKELL_MODES: readonly string[] = ["Safe", "Trustworthy", "Unsafe"];

/** What else is switched when an extension is switched on. */
export const IMPLICATIONS: Readonly<Record<string, readonly string[]>> = {
  AutoDeriveTypeable: ["DeriveDataTypeable"],
  DeriveTraversable: ["DeriveFunctor", "DeriveFoldable"],
  DerivingVia: ["DerivingStrategies"],
  DuplicateRecordFields: ["DisambiguateRecordFields"],
  ExistentialQuantification: ["ExplicitForAll"],
  ExplicitLevelImports: ["NoImplicitStagePersistence"],
  FlexibleInstances: ["TypeSynonymInstances"],
  FunctionalDependencies: ["MultiParamTypeClasses"],
  GADTs: ["MonoLocalBinds", "GADTSyntax"],
  ImpredicativeTypes: ["RankNTypes"],
  JavaScriptFFI: ["InterruptibleFFI"],
  LiberalTypeSynonyms: ["ExplicitForAll"],
  MonadComprehensions: ["ParallelListComp"],
  MultiParamTypeClasses: ["ConstrainedClassMethods"],
  ParallelArrays: ["ParallelListComp"],
  PolyKinds: ["KindSignatures"],
  QuantifiedConstraints: ["ExplicitForAll"],
  RankNTypes: ["ExplicitForAll"],
  RebindableSyntax: ["NoImplicitPrelude"],
  RecordWildCards: ["DisambiguateRecordFields"],
  ScopedTypeVariables: ["ExplicitForAll"],
  StandaloneKindSignatures: ["NoCUSKs"],
  Strict: ["StrictData"],
  TemplateHaskell: ["TemplateHaskellQuotes"],
  TypeFamilies: ["ExplicitNamespaces", "KindSignatures", "MonoLocalBinds"],
  TypeFamilyDependencies: ["TypeFamilies"],
  TypeInType: ["DataKinds", "PolyKinds", "KindSignatures"],
  TypeOperators: ["ExplicitNamespaces"],
  UnboxedTuples: ["UnboxedSums"],
  UnliftedDatatypes: ["DataKinds", "StandaloneKindSignatures"],
};
