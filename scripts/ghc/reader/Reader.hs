{-# LANGUAGE GHC2021 #-}

{- | Says how GHC reads files. Each line of the input is a request, and each line of the output its answer:

> ("src/A.hs", ["a.cabal"], ["-DDEBUG=1"], False)       the file, its package, more flags, whether order is free
> read 1:8f3a 1:77c1 12:09be                            the line and fingerprint of each part
> refused src/A.hs:3:1: parse error
-}
module Reader (main) where

import Canonical
import Control.Exception (SomeException, displayException, evaluate, try)
import Control.Monad (when)
import Control.Monad.IO.Class (liftIO)
import Data.Bits (xor)
import Data.Char (ord)
import Data.List (foldl')
import Data.Map qualified as Map
import Data.Word (Word64)
import GHC
import GHC.Data.EnumSet qualified as EnumSet
import Imports
import Numeric (showHex)
import Package
import Parse

type Request = (FilePath, [FilePath], [String], Bool)

main :: FilePath -> IO ()
main libdir = runGhc (Just libdir) $ do
    defaults <- getSessionDynFlags
    liftIO $ do
        requests :: [Request] <- map read . lines <$> getContents
        packages <- traverse readComponents (Map.fromList [(file, file) | (_, files, _, _) <- requests, file <- files])
        mapM_ (\request -> answer defaults packages request >>= putStrLn) requests

answer :: DynFlags -> Map.Map FilePath [Component] -> Request -> IO String
answer defaults packages (file, cabalFiles, given, anyOrder) = fmap (either refusal id) . try $ do
    (flags, tree) <- parseFile defaults (flagsFor file (concatMap (packages Map.!) cabalFiles) ++ given) file
    when (hasEmptyDo tree) (fail "an empty do block")
    let prints = [show line ++ ":" ++ showHex (fingerprint part) "" | (line, part) <- partsOf (if anyOrder then AnyOrder else AsWritten) flags tree]
        reply = unwords ("read" : prints)
    reply <$ evaluate (length reply)
  where
    refusal (problem :: SomeException) = unwords ("refused" : words (displayException problem))

-- | The flags in force, the header, the imports and each declaration, with their lines.
partsOf :: Order -> DynFlags -> HsModule GhcPs -> [(Int, Tree)]
partsOf order flags tree =
    [ (1, Node "flags" [members (extensionFlags flags), members (generalFlags flags), members (warningFlags flags), members (fatalWarningFlags flags)])
    , (maybe 1 lineOf (hsmodName tree), Node "header" (canonical order tree{hsmodImports = [], hsmodDecls = []}))
    , (foldr (const . lineOf) 1 (hsmodImports tree), importedScope (map unLoc (hsmodImports tree)))
    ]
        ++ [(lineOf declaration, part) | declaration <- hsmodDecls tree, part <- canonical order declaration]
  where
    members :: (Enum a) => EnumSet.EnumSet a -> Tree
    members set = Node (show (map fromEnum (EnumSet.toList set))) []

lineOf :: LocatedA a -> Int
lineOf located = case getLocA located of
    RealSrcSpan real _ -> srcSpanStartLine real
    _ -> 1

-- | FNV-1a over the tree, with its shape.
fingerprint :: Tree -> Word64
fingerprint = go 0xcbf29ce484222325
  where
    go hash (Node name children) = step (foldl' go (step (foldl' (\h -> step h . ord) hash name) 0x110000) children) 0x110001
    step :: Word64 -> Int -> Word64
    step hash value = (hash `xor` fromIntegral value) * 0x100000001b3
