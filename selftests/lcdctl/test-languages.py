#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Ordinary sentences on the a00 ROM, which has few of their letters."""

import unittest

import tap
from legibility import measure

RUSSIAN = """
Доброе утро! Сегодня на улице холодно, возьмите тёплую куртку и зонт.
Температура в комнате двадцать один градус, влажность в норме. Стиральная
машина закончила работу, достаньте бельё. Следующий поезд отправляется через
пять минут со второй платформы. Введите пароль и нажмите зелёную кнопку.
Дверь гаража открыта уже больше часа. Идёт загрузка обновления, пожалуйста,
не выключайте питание. Сейчас играет ваша любимая песня. Датчик давления не
отвечает: проверьте соединение и повторите попытку ещё раз. Ужин будет готов
в семь часов вечера, чайник уже кипит. Заряд батареи заканчивается.
"""


class Languages(unittest.TestCase):
    def test_russian(self) -> None:
        self.assertLessEqual(sum(measure(RUSSIAN, 16, 2)), 1)
        self.assertLessEqual(sum(measure(RUSSIAN, 20, 4)), 3)

    def test_the_measure_sees_a_shortage(self) -> None:
        wrong, _ = measure("жилшюяфцэгды", 16, 2)
        self.assertGreater(wrong, 10)
        self.assertEqual(measure("ąćęłńśźżéí", 16, 2), (0, 20))


tap.main()
