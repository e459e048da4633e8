{-# LANGUAGE GHC2021 #-}
{-# LANGUAGE LambdaCase #-}

-- | What a module's imports bring into scope, whatever their order and however they are merged.
module Imports (importedScope) where

import Canonical
import Data.Data (Data)
import Data.Set (Set)
import Data.Set qualified as Set
import GHC.Hs
import GHC.Types.Name.Occurrence (occNameString)
import GHC.Types.Name.Reader (rdrNameOcc)
import GHC.Types.SrcLoc (unLoc)

importedScope :: [ImportDecl GhcPs] -> Tree
importedScope imports = Node "imports" (Set.toList (Set.map describe sources))
  where
    sources = Set.fromList (map sourceOf imports)
    describe source = Node "from" (source : whole ++ Set.toList (facts listed) ++ Set.toList hidden)
      where
        lists = [fmap (map unLoc . unLoc) <$> ideclImportList one | one <- imports, sourceOf one == source]
        whole = [Node "everything" [] | any null lists]
        listed = concat [items | Just (Exactly, items) <- lists]
        -- Two `hiding` lists hide only what both name, so they do not unite.
        hidden = Set.fromList [Node "hiding" (Set.toList (facts items <> hiddenConstructors items)) | Just (EverythingBut, items) <- lists]

sourceOf :: ImportDecl GhcPs -> Tree
sourceOf one = Node "source" (plain (ideclName one, ideclPkgQual one, ideclSource one, ideclSafe one, isImportDeclQualified (ideclQualified one), ideclAs one))

plain :: (Data a) => a -> [Tree]
plain = canonical AsWritten

-- | `T (A, b)` is three facts. `T (..)` stands for all members of `T`.
facts :: [IE GhcPs] -> Set Tree
facts items = Set.fromList (concatMap factsOf items)
  where
    complete = [plain name | IEThingAll _ name _ <- items]
    factsOf = \case
        IEThingAbs _ name _ -> plain name
        IEThingAll _ name _ -> Node ".." (plain name) : plain name
        IEThingWith _ name _ members _ ->
            plain name ++ [Node "member" (plain (name, member)) | plain name `notElem` complete, member <- members]
        IEVar _ name _ -> plain name
        other -> plain other

-- | In a `hiding` list a bare `T` also hides a constructor `T`, which `T (..)` and `T (T)` are taken to cover.
hiddenConstructors :: [IE GhcPs] -> Set Tree
hiddenConstructors items = Set.fromList [Node (text name) [] | IEThingAbs _ name _ <- items, text name `notElem` covered]
  where
    text = occNameString . rdrNameOcc . ieWrappedName . unLoc
    covered = [text name | IEThingAll _ name _ <- items] ++ [text member | IEThingWith _ _ _ members _ <- items, member <- members]
