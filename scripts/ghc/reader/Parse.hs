{-# LANGUAGE GHC2021 #-}

-- | The first steps of a compilation: header pragmas, the C preprocessor, the parser.
module Parse (parseFile) where

import Control.Monad (when)
import Data.List (isPrefixOf, partition)
import GHC
import GHC.Data.FastString (mkFastString)
import GHC.Data.StringBuffer (StringBuffer, hGetStringBuffer)
import GHC.Driver.Config.Parser (initParserOpts)
import GHC.Driver.Session (gopt_set, parseDynamicFilePragma, pgm_P, xopt)
import GHC.LanguageExtensions (Extension (Cpp))
import GHC.Parser qualified as Parser
import GHC.Parser.Header (getOptions)
import GHC.Parser.Lexer (P (unP), ParseResult (..), getPsErrorMessages, initParserState)
import GHC.Types.Error (isEmptyMessages)
import GHC.Types.SrcLoc (mkRealSrcLoc)
import GHC.Utils.CliOption (showOpt)
import GHC.Utils.Outputable (ppr, showSDocUnsafe)
import System.Exit (ExitCode (..))
import System.Process (readProcessWithExitCode)

-- | Gives the tree, and the flags that the pragmas leave in force. Fails with GHC's message.
parseFile :: DynFlags -> [String] -> FilePath -> IO (DynFlags, HsModule GhcPs)
parseFile defaults given file = do
    let (cppFlags, ghcFlags) = partition (\flag -> any (`isPrefixOf` flag) ["-D", "-I"]) given
    (package, _, _) <- parseDynamicFilePragma (gopt_set defaults Opt_Haddock) (map noLoc ghcFlags)
    written <- hGetStringBuffer file
    first <- withPragmas package written
    -- The preprocessor is GHC's own, never one that the file names.
    text <- if xopt Cpp first then preprocess defaults cppFlags file else pure written
    flags <- if xopt Cpp first then withPragmas package text else pure first
    let start = initParserState (initParserOpts flags) text (mkRealSrcLoc (mkFastString file) 1 1)
    case unP Parser.parseModule start of
        POk state tree | isEmptyMessages (getPsErrorMessages state) -> pure (flags, unLoc tree)
        POk state _ -> refuse state
        PFailed state -> refuse state
  where
    withPragmas flags text = do
        (result, unknown, _) <- parseDynamicFilePragma flags (snd (getOptions (initParserOpts flags) text file))
        if null unknown then pure result else fail (unwords ("unknown flags:" : map unLoc unknown))
    refuse = fail . showSDocUnsafe . ppr . getPsErrorMessages

preprocess :: DynFlags -> [String] -> FilePath -> IO StringBuffer
preprocess flags cppFlags file = do
    let (program, own) = pgm_P flags
        output = file ++ "pp"
    (exit, _, errors) <- readProcessWithExitCode program (map showOpt own ++ cppFlags ++ ["-w", "-nostdinc", "-x", "assembler-with-cpp", file, "-o", output]) ""
    when (exit /= ExitSuccess) (fail errors)
    hGetStringBuffer output
