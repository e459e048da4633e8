{-# LANGUAGE GHC2021 #-}
{-# LANGUAGE LambdaCase #-}
{-# LANGUAGE ViewPatterns #-}

-- | GHC's syntax tree without what formatting is meant to change.
module Canonical (Order (..), Tree (..), canonical, hasEmptyDo) where

import Data.ByteString (ByteString)
import Data.Char (isAlphaNum, isDigit)
import Data.Data
import Data.List (isPrefixOf, sort, stripPrefix)
import GHC.Data.FastString (FastString, unpackFS)
import GHC.Hs
import GHC.Types.Name.Occurrence (occNameSpace, pprNameSpaceBrief)
import GHC.Types.Name.Reader (RdrName, rdrNameOcc)
import GHC.Types.SrcLoc (unLoc)
import GHC.Utils.Outputable (ppr, showSDocUnsafe, (<+>))

data Tree = Node String [Tree] deriving (Eq, Ord, Show)

-- | The `sort-*` options may reorder constraints, derived classes and deriving clauses.
data Order = AsWritten | AnyOrder

-- | Every constructor and field counts unless it is named here. What leaves no trace gives no tree.
canonical :: (Data a) => Order -> a -> [Tree]
canonical order = tree
  where
    tree :: (Data a) => a -> [Tree]
    tree = \case
        (cast @_ @RdrName -> Just name) -> leaf (showSDocUnsafe (pprNameSpaceBrief (occNameSpace (rdrNameOcc name)) <+> ppr name))
        (cast @_ @FastString -> Just text) -> leaf (show (withoutMarkers (unpackFS text)))
        (cast @_ @ByteString -> Just bytes) -> leaf (show bytes)
        (cast @_ @ModuleName -> Just name) -> leaf (moduleNameString name)
        (cast @_ @(HsDoc GhcPs) -> Just doc) -> docText (renderHsDocString (hsDocString doc))
        (cast @_ @(LHsContext GhcPs) -> Just context) -> [constraints (unLoc context)]
        (cast @_ @(Maybe (LHsContext GhcPs)) -> Just context) -> [constraints (maybe [] unLoc context)]
        (cast @_ @(HsDeriving GhcPs) -> Just clauses) -> [list (concatMap tree clauses)]
        (cast @_ @(DerivClauseTys GhcPs) -> Just (DctSingle _ only)) -> [list (tree only)]
        (cast @_ @(DerivClauseTys GhcPs) -> Just (DctMulti _ classes)) -> [list (concatMap tree classes)]
        -- A pragma with several warnings is printed as several pragmas.
        (cast @_ @(HsDecl GhcPs) -> Just (WarningD _ warnings)) -> concatMap tree (wd_warnings warnings)
        -- A class without `where` takes the docs that follow it, though it has no member to document.
        (cast @_ @(TyClDecl GhcPs) -> Just named@ClassDecl{tcdSigs = [], tcdATs = [], tcdATDefs = [], tcdDocs = _ : _})
            | null (tcdMeths named) -> tree named{tcdDocs = []}
        value
            | isSpelling (typeRepTyCon (typeOf value)) -> []
            | otherwise -> rewrite (showConstr (toConstr value)) (concat (gmapQ tree value))

    leaf text = [Node text []]
    list = Node "[]" . case order of AsWritten -> id; AnyOrder -> sort

    constraints :: [LHsType GhcPs] -> Tree
    constraints [unLoc -> HsParTy _ only] = constraints [only]
    constraints several = list (concatMap tree several)

    -- A doc may change its brackets, margins and escapes, and a blank one is dropped.
    docText text = [Node letters [] | let letters = filter isAlphaNum (withoutMarkers text), not (null letters)]

-- | The preprocessor marks a long run of dropped lines with its position, even inside a doc or a quasi-quote.
withoutMarkers :: String -> String
withoutMarkers = \case
    (stripPrefix "\n# " -> Just (span isDigit -> (_ : _, ' ' : '"' : rest))) -> withoutMarkers (dropWhile (/= '\n') rest)
    character : rest -> character : withoutMarkers rest
    [] -> []

{- | GHC parses an empty @do@ and refuses it only later. Without NondecreasingIndentation, a block that is not indented
leaves one.
-}
hasEmptyDo :: (Data a) => a -> Bool
hasEmptyDo = \case
    (cast @_ @(HsExpr GhcPs) -> Just (HsDo _ _ (unLoc -> []))) -> True
    value -> or (gmapQ hasEmptyDo value)

-- | Positions, layout, the places of keywords, and how a literal or pragma was spelt.
isSpelling :: TyCon -> Bool
isSpelling tyCon = case tyConModule tyCon of
    "GHC.Parser.Annotation" -> True
    "GHC.Types.SrcLoc" -> tyConName tyCon /= "GenLocated"
    _ -> tyConName tyCon `elem` ["SourceText", "EpLinearArrow"]

rewrite :: String -> [Tree] -> [Tree]
rewrite = curry $ \case
    ("L", located) -> located
    ("(:)", cell) | Node "[]" rest <- last cell -> [Node "[]" (init cell ++ rest)]
    ("Just", []) -> [Node "Nothing" []]
    ("NoExtField", _) -> []
    ("HsStarTy", _) -> [Node "HsStarTy" []]
    ("HsParTy", [star@(Node "HsStarTy" [])]) -> [star]
    -- What is left of a blank doc.
    ("HsDocTy", [documented]) -> [documented]
    (name, []) | name `elem` ["DocD", "IEDoc"] || "DocComment" `isPrefixOf` name -> []
    (name, [_]) | name `elem` ["DocCommentNamed", "DocGroup", "IEGroup"] -> []
    (name, fields) -> [Node name fields]
