{-# LANGUAGE GHC2021 #-}

-- | The flags that Cabal would compile a file with, going by Cabal's own parser.
module Package (Component, readComponents, flagsFor) where

import Data.ByteString qualified as Bytes
import Data.List (isPrefixOf)
import Distribution.Compiler (CompilerFlavor (GHC))
import Distribution.ModuleName (toFilePath)
import Distribution.PackageDescription hiding (Component)
import Distribution.PackageDescription.Configuration (flattenPackageDescription)
import Distribution.PackageDescription.Parsec (parseGenericPackageDescriptionMaybe)
import Distribution.Pretty (prettyShow)
import Distribution.Utils.Path (getSymbolicPath)
import System.FilePath

data Component = Component {directories :: [FilePath], listed :: [FilePath], flags :: [String]}

readComponents :: FilePath -> IO [Component]
readComponents cabalFile = maybe [] (components . flattenPackageDescription) . parseGenericPackageDescriptionMaybe <$> Bytes.readFile cabalFile
  where
    components package =
        [component (libBuildInfo one) (map toFilePath (exposedModules one)) | one <- allLibraries package]
            ++ [component (buildInfo one) [dropExtension (modulePath one)] | one <- executables package]
            ++ [component (testBuildInfo one) [dropExtension file | TestSuiteExeV10 _ file <- [testInterface one]] | one <- testSuites package]
            ++ [component (benchmarkBuildInfo one) [dropExtension file | BenchmarkExeV10 _ file <- [benchmarkInterface one]] | one <- benchmarks package]
    component info own = Component roots [normalise (root </> name) | root <- roots, name <- own ++ map toFilePath (otherModules info)] (flagsOf info)
      where
        roots = [normalise (takeDirectory cabalFile </> root) | root <- orHere (map getSymbolicPath (hsSourceDirs info))]
        orHere given = if null given then ["."] else given

flagsOf :: BuildInfo -> [String]
flagsOf info =
    map ("-X" ++) (maybe "Haskell98" prettyShow (defaultLanguage info) : map prettyShow (defaultExtensions info ++ oldExtensions info))
        ++ filter (\flag -> "-X" `isPrefixOf` flag || flag == "-cpp") (hcOptions GHC info)

-- | Those of the component that lists the file, or else of one whose source directory holds it.
flagsFor :: FilePath -> [Component] -> [String]
flagsFor file components = concatMap flags (take 1 (filter lists components ++ filter holds components))
  where
    lists = elem (dropExtension (normalise file)) . listed
    holds = any ((`isPrefixOf` splitDirectories (normalise file)) . filter (/= ".") . splitDirectories) . directories
