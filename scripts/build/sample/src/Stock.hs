{-# LANGUAGE LambdaCase, RecordWildCards #-}
{-# OPTIONS_GHC -Wall #-}

-- | A little of everything that everyday modules hold.
--
-- It is not formatted, so that the safety check runs too.
module Stock
  ( -- * Types
    Item (..), Shelf (Empty, Full), Priced (..),
    -- * Operations
    restock, report, (<+>), module Data.Maybe
  ) where

import qualified Data.Map.Strict as Map
import Data.Text (Text, pack)
import Control.Monad.State hiding (state)
import Data.Maybe
import Data.List (sortOn, (\\))
import Data.List (foldl')

infixr 6 <+>

-- | Something for sale.
data Item a = Item
  { name :: !Text -- ^ As on the label
  , count, limit :: {-# UNPACK #-} !Int
  -- | Anything else
  , extra :: Maybe [a]
  } deriving (Show, Eq)

data Shelf = Empty | Full Int (Item ()) -- the usual case
  deriving stock Show

newtype Stock m a = Stock {runStock :: StateT (Map.Map Text Int) m a}
  deriving newtype (Functor, Applicative, Monad)

data Order :: Type -> Type where
  Single :: Show a => Item a -> Order a

type Ledger = [(Text, Double)]

type family Unit a where
  Unit Int = 'True

class (Eq a, Show a) => Priced a where
  -- | In cents.
  price :: a -> Integer
  price _ = 0

instance Priced Shelf where
  price Empty = -1
  price shelf@(Full n _) | n > 10, shelf /= Empty = 2 ^ n `div` 3
                         | otherwise = fromIntegral n * 5 + 1

deriving instance Eq Shelf

makeLenses ''Item

{- Joins two ledgers. -}
(<+>) :: Ledger -> Ledger -> Ledger
left <+> right = sortOn fst $ left ++ [ (k, v * 1.5) | (k, v) <- right, k /= "" ]
{-# INLINE (<+>) #-}

restock :: forall m a. MonadIO m
  => Item a -- ^ What arrived
  -> Int
  -> Stock m ()
restock item@Item{..} !n = Stock $ do
  known <- gets (Map.lookup name)
  let total = fromMaybe 0 known + n
      updated = item { count = total, extra = Nothing }
  -- Warn before the shelf overflows.
  when (total > limit) . liftIO $
    putStrLn "too many"
  case known of
    Nothing -> pure ()
    Just 0 -> forM_ [1 .. n] $ \i ->
      modify (Map.insertWith (+) name i)
    _ -> if null (show @Int total)
      then return ()
      else put mempty >> void (pure updated)

report :: [Shelf] -> (Text, Char)
report [] = ("", ' ')
report (first : rest) =
  let text = pack . unwords . map describe $ first : rest
   in (text, '\n')
  where
    describe = \case
      Full n Item{name = label} -> concat
        [ show label
        , show (subtract 1 n :: Int)
        , (++ "!") "left"
        ]
      Empty -> "none"
